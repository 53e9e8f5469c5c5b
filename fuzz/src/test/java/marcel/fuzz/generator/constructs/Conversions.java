package marcel.fuzz.generator.constructs;

import static marcel.fuzz.generator.model.Builtin.OBJECT;
import static marcel.fuzz.generator.model.Builtin.STRING;
import static marcel.fuzz.generator.model.Precedence.LOOSEST;
import static marcel.fuzz.generator.model.Precedence.POSTFIX;
import static marcel.fuzz.generator.model.Precedence.SUM;
import static marcel.fuzz.generator.model.Primitive.BOOL;
import static marcel.fuzz.generator.model.Primitive.CHAR;

import marcel.fuzz.generator.model.Big;
import marcel.fuzz.generator.model.Builtin;
import marcel.fuzz.generator.model.Code;
import marcel.fuzz.generator.model.Declared;
import marcel.fuzz.generator.model.Expression;
import marcel.fuzz.generator.model.Primitive;
import marcel.fuzz.generator.model.Scope;
import marcel.fuzz.generator.model.Type;
import marcel.fuzz.generator.model.Type.ArrayOf;
import marcel.fuzz.generator.model.Type.Box;
import marcel.fuzz.generator.model.Type.Functional;
import marcel.fuzz.generator.model.Type.ListOf;
import marcel.fuzz.generator.model.Type.MapOf;

/** Implicit conversions, {@code as} and {@code cast}. */
final class Conversions extends Construct {
  Conversions(Generator all) {
    super(all);
  }

  /** The same Marcel text, with a twin that converts explicitly. */
  static Expression convert(Expression value, Type to) {
    Type from = value.type();
    if (from.equals(to)) {
      return value;
    }
    if (to == BOOL) {
      return value.meaning(to, "truth(%s)");
    }
    if (from instanceof Primitive && to instanceof Big) {
      return value.meaning(to, "to" + to.java() + "(%s)");
    }
    if (from == STRING && to == CHAR) {
      return value.meaning(to, "%s.charAt(0)");
    }
    if (from instanceof ArrayOf && to instanceof ListOf) {
      return value.meaning(to, "copy(%s)");
    }
    if (from.isNumber() && to.isNumber()) {
      String casts = "(" + to.unboxed().java() + ") (" + from.unboxed().java() + ") ";
      return value.meaning(to, "((" + to.java() + ") " + casts + "%s)");
    }
    return value.meaning(to, "((" + to.java() + ") (Object) %s)");
  }

  static Expression as(Expression value, Type to) {
    return convert(value, to).spelled(value.at(SUM) + " as " + to.marcel(), LOOSEST);
  }

  /** A value of another type that converts to this one implicitly. */
  Expression implicit(Type to, Scope scope) {
    Expression value = convertible(to, scope);
    return value == null ? null : convert(value, to);
  }

  Expression explicit(Type to, Scope scope) {

    Expression value = convertible(to, scope);
    if (value == null) {
      return null;
    }
    boolean isJavaCast =
        value.type() == OBJECT
            ? to != BOOL
            : value.type() instanceof Primitive && to instanceof Primitive;
    return isJavaCast && choose().percent(25)
        ? convert(value, to).spelled("cast<" + to.marcel() + ">(" + value.marcel() + ")", POSTFIX)
        : as(value, to);
  }

  /** A cast by way of an unrelated interface, which a subclass might implement. */
  Expression sideways(Type type, Scope scope) {
    if (!(type instanceof Declared own) || own.kind != Declared.Kind.CLASS) {
      return null;
    }
    Expression value = all.places.nullable(type, scope);
    return value.marcel().contains("try ")
        ? null
        : value
            .meaning(type, "((" + type.java() + ") (Cloneable) %s)")
            .spelled(value.at(SUM) + " as Cloneable as " + type.marcel(), LOOSEST);
  }

  /**
   * Prints a number at the edge of its width as each of the numeric types. It goes through a
   * variable, since the compiler converts a constant itself.
   */
  Code ofAnEdge(Scope scope) {
    Primitive from = choose().of(Primitive.numbers());
    Expression edge = all.literals.primitive(from, false);
    String name = choose().name("v");
    Code code =
        new Code(
            from.marcel() + " " + name + " = " + edge.marcel(),
            all.locals.bind(scope, name, from, edge.java(), true));
    Expression variable = scope.variables.getLast().read();
    for (Primitive to : Primitive.numbers()) {
      code = code.then(all.statements.part(() -> all.statements.show(as(variable, to))));
    }
    return code;
  }

  /**
   * A target passes into a {@code try}, where a conversion that fails would be caught. The twin
   * converts outside, so it is given only conversions that cannot tell the difference.
   */
  private Expression convertible(Type to, Scope scope) {
    Expression value = ofAnotherType(to, scope);
    return value == null
            || (value.type() instanceof Primitive && !(to instanceof Big))
            || !value.marcel().contains("try ")
        ? value
        : null;
  }

  private Expression ofAnotherType(Type to, Scope scope) {
    if (to.hasText() && to != OBJECT && to != BOOL && choose().percent(10)) {
      boolean mayFail = !(to instanceof ListOf || to instanceof MapOf) && choose().percent(10);
      return mayFail ? exact(OBJECT, scope) : as(exact(to, scope), OBJECT);
    }
    Type from = source(to);
    return from == null || from.equals(to) ? null : exact(from, scope);
  }

  private Type source(Type to) {
    return switch (to) {
      case Primitive _ when to == BOOL ->
          all.types.any(t -> !(t instanceof Primitive) && t != OBJECT);
      case Primitive _ when to == CHAR && choose().percent(20) -> STRING;
      case Primitive _ -> all.types.maybeBoxed(all.types.favourite(Primitive.numbers()));
      case Box box ->
          box.primitive() == BOOL || box.primitive() == CHAR || choose().percent(50)
              ? box.primitive()
              : all.types.favourite(Primitive.numbers());
      case Builtin _ -> to == OBJECT ? all.types.any(Type::hasText) : null;
      case Declared _ ->
          all.types.any(
              other -> !other.equals(to) && (other.isSubtypeOf(to) || to.isSubtypeOf(other)));
      case Big big -> choose().of(big.sources());
      case ListOf list -> new ArrayOf(list.element());
      case ArrayOf _, MapOf _, Functional _ -> null;
    };
  }
}
