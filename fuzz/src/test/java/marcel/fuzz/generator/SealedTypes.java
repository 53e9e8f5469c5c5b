package marcel.fuzz.generator;

import static marcel.fuzz.generator.Primitive.BOOL;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;

/**
 * A sealed type with all its subtypes, and the labels that cover such a type, an enum or a bool.
 */
final class SealedTypes extends Construct {
  SealedTypes(Generator all) {
    super(all);
  }

  Code declare() {
    if (choose().percent(40)) {
      return sealedClass(List.of());
    }
    Declared type = new Declared(choose().name("I"), Declared.Kind.INTERFACE, null);
    type.isSealed = true;
    return all.interfaces.forClasses(type).then(subtypes(type));
  }

  /** A type for which {@link #labels} knows every case. A dynamic delegate rules out patterns. */
  Type coverable(Scope scope) {
    Type declared =
        all.types.any(
            type ->
                type instanceof Declared own
                    && (own.kind == Declared.Kind.ENUM
                        || (!own.permitted.isEmpty() && !scope.hasDynamicDelegate)));
    return declared != null && choose().percent(90) ? declared : BOOL;
  }

  /** Unguarded labels that leave only null unmatched, in any order. */
  List<Supplier<Label>> labels(Place subject, Scope outside, Scope inside) {
    List<Supplier<Label>> labels = new ArrayList<>();
    if (subject.type() instanceof Declared type && type.isSealed) {
      for (Declared each : cases(type)) {
        labels.add(() -> all.typePatterns.label(each, subject, false, outside, inside));
      }
    } else {
      String qualifier = subject.type() == BOOL ? "" : subject.type().java() + ".";
      for (String name :
          subject.type() instanceof Declared type ? type.constants : List.of("true", "false")) {
        String test = "(" + subject.load() + " == " + qualifier + name + ")";
        String marcel = choose().of("", "", qualifier) + name;
        labels.add(() -> new Label(Expression.atom(BOOL, marcel, test), inside));
      }
    }
    Collections.rotate(labels, choose().below(labels.size()));
    return labels;
  }

  /** A subtype that is sealed too is covered by itself or by its own subtypes. */
  private List<Declared> cases(Declared type) {
    List<Declared> cases = new ArrayList<>();
    for (Declared subtype : type.permitted) {
      cases.addAll(subtype.isSealed && choose().percent(60) ? cases(subtype) : List.of(subtype));
    }
    return cases;
  }

  private Code sealedClass(List<Declared> supertypes) {
    Declared type = new Declared(choose().name("K"), Declared.Kind.ABSTRACT_CLASS, null);
    type.isSealed = true;
    return all.classes.below(supertypes, type).then(subtypes(type));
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
                .or(1, isInterface, () -> all.enums.withMembers(sealed))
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
    return all.classes.below(
        List.of(sealed), new Declared(choose().name("K"), Declared.Kind.CLASS, null));
  }
}
