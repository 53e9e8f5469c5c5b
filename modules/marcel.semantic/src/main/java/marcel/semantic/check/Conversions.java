package marcel.semantic.check;

import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Constant;
import marcel.semantic.ast.Expression.Conversion;
import marcel.semantic.ast.Expression.Convert;
import marcel.semantic.ast.Expression.Declare;
import marcel.semantic.ast.Expression.Invalid;
import marcel.semantic.lookup.Known;
import marcel.semantic.lookup.Numbers;
import marcel.semantic.symbol.ArrayType;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import org.jspecify.annotations.Nullable;

/** The conversions to a target: the implicit ones, and those that {@code as} adds. */
final class Conversions {
  private static final LibraryMethod CHAR_AT =
      LibraryMethod.of(Known.STRING, "charAt", Primitive.CHAR, Primitive.INT);
  private static final LibraryMethod WRAP =
      LibraryMethod.of(Known.DYNOBJ, "of", Known.DYNOBJ, Known.OBJECT);

  private final Rules rules;

  Conversions(Rules rules) {
    this.rules = rules;
  }

  Expression convert(Expression value, Type type) {
    return convert(value, Expected.target(type), value.span());
  }

  /** {@return the value as the target's type or a subtype; what cannot be is reported at span} */
  Expression convert(Expression value, Expected.Target target, Span span) {
    if (value.type() == Primitive.VOID) {
      return rules.expressions.requireValue(value, span);
    }
    Expression converted = attempt(value, target.type(), target.explicit());
    return converted != null ? converted : mismatch(value.type(), target, span);
  }

  /** {@return whether a value of one type converts implicitly to the other} */
  boolean allows(Type from, Type to) {
    return attempt(Code.sample(from), to, false) != null;
  }

  /** {@return the declaration of a variable that takes an element; a mismatch is the variable's} */
  Declare bind(LocalSymbol variable, Expression element) {
    Span span = variable.span();
    Expression value = attempt(element, variable.type(), false);
    if (value == null) {
      String message =
          "'" + variable.name() + "' is " + variable.type() + ", but it is given " + element.type();
      value = rules.fail(Problem.TYPE_MISMATCH, span, message, "declare it as " + element.type());
    }
    return new Declare(variable, value, span);
  }

  private @Nullable Expression attempt(Expression value, Type to, boolean explicit) {
    Type from = value.type();
    if (from.equals(to) || Code.isAbsent(value)) {
      return value;
    }
    if (to == PseudoType.ERROR) {
      return new Invalid(value.span());
    }
    if (to == Primitive.BOOL) {
      return from.isReference() || explicit ? rules.truth.of(value) : null;
    }
    if (to == Primitive.CHAR && from.equals(Known.STRING)) {
      return CHAR_AT.callOn(value, value.span(), Code.constant(0, value.span()));
    }
    if (rules.hierarchy.isSubtype(from, to)) {
      return value;
    }
    if (to.equals(Known.DYNOBJ)) {
      return WRAP.call(value.span(), Code.box(value));
    }
    if (to instanceof Primitive || from instanceof Primitive) {
      return rules.casts.withPrimitive(value, to);
    }
    return betweenReferences(value, to, explicit);
  }

  private @Nullable Expression betweenReferences(Expression value, Type to, boolean explicit) {
    Type from = value.type();
    if (rules.hierarchy.isSubtype(to, from)) {
      return Code.cast(value, to);
    }
    Expression copy =
        from instanceof ArrayType array
            ? rules.containers.copyOfArray(value, array, to)
            : explicit ? rules.containers.copyOfCollection(value, to) : null;
    if (copy != null) {
      return copy;
    }
    return explicit && rules.hierarchy.isCastable(from, to) && !isUnwrapping(from, to)
        ? Code.cast(value, to)
        : null;
  }

  // Java would allow `d as List`, but no wrapper is one, so it could only fail.
  private boolean isUnwrapping(Type from, Type to) {
    return from.equals(Known.DYNOBJ)
        && to instanceof ClassType named
        && named.symbol().binaryName().startsWith("java.");
  }

  /** {@return a primitive number or {@code char} as another} */
  static Expression numeric(Expression value, Primitive to) {
    if (value.type() == to) {
      return value;
    }
    return value instanceof Constant constant && constant.value() != null
        ? new Constant(Numbers.cast(constant.value(), to), to, value.span())
        : new Convert(Conversion.NUMERIC, value, to, value.span());
  }

  /** {@return a box as its primitive; a primitive as it is} */
  static Expression unbox(Expression value) {
    Primitive primitive = Primitive.unboxed(value.type());
    return primitive == null || primitive == value.type()
        ? value
        : new Convert(Conversion.UNBOX, value, primitive, value.span());
  }

  private Expression mismatch(Type from, Expected.Target target, Span span) {
    Type to = target.type();
    if (rules.isIncomplete(from) || rules.isIncomplete(to)) {
      return new Invalid(span);
    }
    if (rules.hierarchy.isSubtype(from, Known.LAMBDA)
        && to instanceof ClassType
        && !rules.hierarchy.isSubtype(to, Known.LAMBDA)) {
      return rules.fail(
          Problem.TYPE_MISMATCH,
          span,
          "expected " + to + ", but this is " + from,
          rules.abstractMethods.functional(to) == null
              ? "a lambda can only be an interface with exactly one abstract method"
              : "write the lambda here, so that it takes this type");
    }
    String message =
        target.explicit()
            ? "cannot convert " + from + " to " + to
            : "expected " + to + ", but this is " + from;
    String help = Advice.aboutConversion(from, to, rules.hierarchy);
    return help == null
        ? rules.fail(Problem.TYPE_MISMATCH, span, message)
        : rules.fail(Problem.TYPE_MISMATCH, span, message, help);
  }
}
