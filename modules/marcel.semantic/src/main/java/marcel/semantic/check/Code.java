package marcel.semantic.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import marcel.lexer.Span;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Arithmetic;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.Expression.Compare;
import marcel.semantic.ast.Expression.Constant;
import marcel.semantic.ast.Expression.Conversion;
import marcel.semantic.ast.Expression.Convert;
import marcel.semantic.ast.Expression.If;
import marcel.semantic.ast.Expression.Invalid;
import marcel.semantic.ast.Expression.Operation;
import marcel.semantic.ast.Expression.ReadLocal;
import marcel.semantic.ast.Expression.Relation;
import marcel.semantic.ast.Expression.WriteLocal;
import marcel.semantic.lookup.Known;
import marcel.semantic.lookup.Numbers;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Short ways to build the nodes that constructs are translated into. */
final class Code {
  private Code() {}

  /** {@return whether there is no point in asking more of a value: it is wrong, or never comes} */
  static boolean isAbsent(Expression value) {
    return value.type() == PseudoType.ERROR || value.type() == PseudoType.NOTHING;
  }

  /** {@return what stands for an operation on operands of which one {@link #isAbsent}} */
  static Expression absent(Expression first, Expression second, Span span) {
    return first.type() == PseudoType.ERROR || second.type() == PseudoType.ERROR
        ? new Invalid(span)
        : Block.of(List.of(first, second), span);
  }

  static Expression nothing(Span span) {
    return Block.of(List.of(), span);
  }

  static Constant constant(@Nullable Object value, Span span) {
    return new Constant(value, Numbers.typeOf(value), span);
  }

  static Constant zero(Type type, Span span) {
    return new Constant(Numbers.zero(type), type, span);
  }

  /** {@return some value of the type, for asking what could be done with one} */
  static Expression sample(Type type) {
    Span nowhere = new Span(0, 0);
    return read(LocalSymbol.temporary(type, nowhere), nowhere);
  }

  static Expression read(LocalSymbol local, Span span) {
    return new ReadLocal(local, span);
  }

  /** {@return the statements and then {@code last}, whose value, if any, is the whole's} */
  static Expression then(List<Expression> statements, Expression last, Span span) {
    if (statements.isEmpty()) {
      return last;
    }
    if (last.type() != Primitive.VOID) {
      return Block.of(statements, last, span);
    }
    List<Expression> all = new ArrayList<>(statements);
    all.add(last);
    return Block.of(all, span);
  }

  static Expression when(Expression condition, Expression statement) {
    return new If(condition, statement, null, Primitive.VOID, condition.span());
  }

  static Expression isNotNull(Expression reference) {
    Span span = reference.span();
    return new Compare(Relation.NOT_EQUAL, reference, constant(null, span), span);
  }

  /** {@return what {@code step} makes of a reference, boxed; null if the reference is} */
  static Expression unlessNull(Expression reference, Function<Expression, Expression> step) {
    Temporaries setup = new Temporaries();
    Expression held = setup.hold(reference);
    Expression result = step.apply(held);
    if (result.type() == PseudoType.ERROR) {
      return result;
    }
    if (result.type() == Primitive.VOID || result.type() == PseudoType.NOTHING) {
      return setup.then(when(isNotNull(held), result));
    }
    Span span = result.span();
    Type type = boxed(result.type());
    return setup.then(new If(isNotNull(held), box(result), zero(type, span), type, span));
  }

  static Expression cast(Expression value, Type type) {
    return value.type().equals(type) || type.equals(Known.OBJECT)
        ? upcast(value, type)
        : new Convert(Conversion.CAST, value, type, value.span());
  }

  static Expression upcast(Expression value, Type type) {
    return value.type().equals(type) || isAbsent(value)
        ? value
        : new Convert(Conversion.UPCAST, value, type, value.span());
  }

  static Expression box(Expression value) {
    return value.type() instanceof Primitive primitive
        ? new Convert(Conversion.BOX, value, primitive.box(), value.span())
        : value;
  }

  static Type boxed(Type type) {
    return type instanceof Primitive primitive ? primitive.box() : type;
  }

  /** {@return the statement {@code counter = counter ± 1}} */
  static Expression step(LocalSymbol counter, Operation operation, Span span) {
    Primitive type = (Primitive) counter.type();
    Expression one = new Constant(Numbers.cast(1, type), type, span);
    return new WriteLocal(
        counter, new Arithmetic(operation, read(counter, span), one, type, span), span);
  }
}
