package marcel.fuzz.generator.constructs;

import java.util.List;
import marcel.fuzz.generator.model.Code;
import marcel.fuzz.generator.model.Declared;
import marcel.fuzz.generator.model.Method;
import marcel.fuzz.generator.model.Place;
import marcel.fuzz.generator.model.Scope;

/** The functions by which a class, an enum or an anonymous class overrides its supertypes' own. */
public final class Overrides extends Construct {
  Overrides(Generator all) {
    super(all);
  }

  /** All that are missing, and some of the others. */
  public Code in(Declared type, Scope inside) {
    List<Method> missing =
        type.supertypes.stream().flatMap(other -> other.unimplemented.stream()).distinct().toList();
    Code code = Code.NONE;
    for (Method method : missing) {
      code = code.then(override(method, inside));
    }
    type.overridable.addAll(missing);
    type.supertypes.forEach(
        other ->
            other.overridable.stream()
                .filter(m -> !type.overridable.contains(m))
                .forEach(type.overridable::add));
    for (Declared supertype : type.supertypes) {
      exposeSuperCalls(type, supertype, inside.receivers.getFirst());
    }
    for (Method method : type.overridable) {
      if (!missing.contains(method) && choose().percent(50)) {
        code = code.then(choose().part("member", () -> override(method, inside), () -> Code.NONE));
      }
    }
    return code;
  }

  private void exposeSuperCalls(Declared type, Declared supertype, Place self) {
    for (Method method : supertype.overridable) {
      boolean isInterface = supertype.kind == Declared.Kind.INTERFACE;
      String name = (isInterface ? supertype.name + ".super." : "super.") + method.name();
      all.methods.add(
          new Method(
              null,
              name,
              method.parameters(),
              method.result(),
              method.form(),
              (isInterface ? "" : type.name + ".") + name + "(%s)",
              scope -> !scope.receivers.isEmpty() && scope.receivers.getFirst().equals(self)));
    }
  }

  private Code override(Method method, Scope inside) {
    return all.functions.define(choose().of("", "override "), method.name(), method, inside, false);
  }
}
