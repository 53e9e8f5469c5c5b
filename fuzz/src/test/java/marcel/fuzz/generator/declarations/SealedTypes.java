package marcel.fuzz.generator.declarations;

import java.util.List;
import java.util.function.Supplier;
import marcel.fuzz.generator.constructs.Construct;
import marcel.fuzz.generator.constructs.Generator;
import marcel.fuzz.generator.model.Code;
import marcel.fuzz.generator.model.Declared;

/** A sealed type with all its subtypes. */
final class SealedTypes extends Construct {
  private final Classes classes;
  private final Interfaces interfaces;
  private final Enums enums;

  SealedTypes(Generator all, Classes classes, Interfaces interfaces, Enums enums) {
    super(all);
    this.classes = classes;
    this.interfaces = interfaces;
    this.enums = enums;
  }

  Code declare() {
    if (choose().percent(40)) {
      return sealedClass(List.of());
    }
    Declared type = new Declared(choose().name("I"), Declared.Kind.INTERFACE, null);
    type.isSealed = true;
    return interfaces.forClasses(type).then(subtypes(type));
  }

  private Code sealedClass(List<Declared> supertypes) {
    Declared type = new Declared(choose().name("K"), Declared.Kind.ABSTRACT_CLASS, null);
    type.isSealed = true;
    return classes.below(supertypes, type).then(subtypes(type));
  }

  /** The first is a class that shrinking leaves, since a sealed type needs a subtype. */
  private Code subtypes(Declared sealed) {
    Code code = subclass(sealed);
    boolean isInterface = sealed.kind == Declared.Kind.INTERFACE;
    Supplier<Code> another =
        () ->
            choose()
                .<Code>menu()
                .or(3, () -> subclass(sealed))
                .or(1, isInterface, () -> sealedClass(List.of(sealed)))
                .or(1, isInterface, () -> enums.withMembers(sealed))
                .choose();
    for (int count = choose().between(1, 2); count > 0; count--) {
      code = code.then(choose().part("subtype", another, () -> Code.NONE));
    }
    all.declared.stream()
        .filter(other -> other.supertypes.contains(sealed))
        .forEach(sealed.permitted::add);
    return code;
  }

  private Code subclass(Declared sealed) {
    return classes.below(
        List.of(sealed), new Declared(choose().name("K"), Declared.Kind.CLASS, null));
  }
}
