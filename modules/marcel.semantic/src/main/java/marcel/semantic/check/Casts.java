package marcel.semantic.check;

import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.InstanceOf;
import marcel.semantic.ast.Expression.Invalid;
import marcel.semantic.ast.Expression.Not;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import org.jspecify.annotations.Nullable;

/** What the source says about types in so many words: {@code as}, casts and {@code instanceof}. */
final class Casts {
  private final Rules rules;

  Casts(Rules rules) {
    this.rules = rules;
  }

  Expression as(Cst.As node, Scope scope) {
    Type type = rules.types.valueType(node.type(), scope.user());
    Expression value = rules.expressions.as(node.value(), scope, new Expected.Target(type, true));
    return Code.upcast(value, type);
  }

  Expression instanceOf(Cst.InstanceOf node, Scope scope) {
    Expression value = rules.expressions.value(node.value(), scope);
    Type tested = rules.types.valueType(node.type(), scope.user());
    if (value.type() instanceof Primitive) {
      return rules.fail(
          Problem.UNDEFINED_OPERATOR,
          node.value().span(),
          "'instanceof' needs an object, but this is " + value.type());
    }
    if (tested instanceof Primitive primitive) {
      return rules.fail(
          Problem.UNDEFINED_OPERATOR,
          node.type().span(),
          "no object is an instance of " + tested,
          "test for " + primitive.box());
    }
    Expression test = new InstanceOf(value, tested, node.span());
    return node.negated() ? new Not(test, node.span()) : test;
  }

  /** {@return Java's cast of the value, as in {@code cast<T>(x)} and {@code f<T>()}} */
  Expression plain(Expression checked, Type to, Span span) {
    Expression value = rules.expressions.requireValue(checked, span);
    Type from = value.type();
    if (Code.isAbsent(value) || to == PseudoType.ERROR) {
      return to == PseudoType.ERROR ? new Invalid(span) : value;
    }
    Expression result;
    if (rules.hierarchy.isSubtype(from, to)) {
      result = value;
    } else if (from instanceof Primitive || to instanceof Primitive) {
      result = withPrimitive(value, to);
    } else {
      result = rules.hierarchy.isCastable(from, to) ? Code.cast(value, to) : null;
    }
    return result == null
        ? rules.fail(Problem.TYPE_MISMATCH, span, "cannot cast " + from + " to " + to)
        : Code.upcast(result, to);
  }

  /** {@return the value boxed, unboxed or cast to another number, or null if that gives no such} */
  @Nullable Expression withPrimitive(Expression value, Type to) {
    Type from = value.type();
    Primitive source = Primitive.unboxed(from);
    Primitive wanted = Primitive.unboxed(to);
    if (source != null && wanted != null) {
      if (source != wanted && !(source.isNumeric() && wanted.isNumeric())) {
        return null;
      }
      Expression primitive = Conversions.numeric(Conversions.unbox(value), wanted);
      return to == wanted ? primitive : Code.box(primitive);
    }
    if (from instanceof Primitive primitive) {
      return rules.hierarchy.isSubtype(primitive.box(), to) ? Code.box(value) : null;
    }
    return wanted != null && rules.hierarchy.isSubtype(wanted.box(), from)
        ? Conversions.unbox(Code.cast(value, wanted.box()))
        : null;
  }
}
