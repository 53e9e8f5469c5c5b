package marcel.fuzz.generator.declarations;

import static marcel.fuzz.generator.model.Builtin.STRING;
import static marcel.fuzz.generator.model.Primitive.DOUBLE;
import static marcel.fuzz.generator.model.Primitive.INT;
import static marcel.fuzz.generator.model.Primitive.LONG;

import java.util.List;
import marcel.fuzz.generator.constructs.Construct;
import marcel.fuzz.generator.constructs.Generator;
import marcel.fuzz.generator.model.Declared;
import marcel.fuzz.generator.model.Method;
import marcel.fuzz.generator.model.Property;
import marcel.fuzz.generator.model.Scope;
import marcel.fuzz.generator.model.Type;

/** The model of {@link marcel.fuzz.twin.Ancestor}, whose members only its subclasses may use. */
final class Ancestors extends Construct {
  private Declared ancestor;

  Ancestors(Generator all) {
    super(all);
  }

  /** It is never in the palette, so its members are used only on the instances in scope. */
  Declared type() {
    if (ancestor == null) {
      ancestor = new Declared("Ancestor", Declared.Kind.CLASS, null);
      declareMembers();
    }
    return ancestor;
  }

  boolean isAncestor(Type type) {
    return type.equals(ancestor);
  }

  private void declareMembers() {
    ancestor.creators.add(Method.strict(null, "", ancestor, "", INT));
    ancestor.creators.add(Method.strict(null, "", ancestor, "", STRING, DOUBLE));
    Method step =
        method("step", DOUBLE, Method.Parameter.of("by", LONG), Method.Parameter.of("why", STRING));
    ancestor.overridable.add(step);
    all.methods.addAll(
        List.of(
            step,
            method("stepOnce", DOUBLE),
            method("twice", INT, Method.Parameter.of("value", INT))));
    all.fields.expose(ancestor, "tally", LONG, true, Ancestors::isInClass);
    all.properties.add(
        new Property(
            ancestor, "label", STRING, "%s.getLabel()", "%s.setLabel(%s);", Ancestors::isInClass));
  }

  private Method method(String name, Type result, Method.Parameter... parameters) {
    return new Method(
        ancestor,
        name,
        List.of(parameters),
        result,
        Method.Form.STRICT,
        "%s." + name + "(%s)",
        Ancestors::isInClass);
  }

  /** An extension or a delegate has the instance in scope too, but not its protected members. */
  private static boolean isInClass(Scope scope) {
    return scope.home != null;
  }
}
