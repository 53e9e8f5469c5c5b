package marcel.transform.builtin;

import java.util.List;
import java.util.Objects;
import marcel.lexer.Span;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Label;
import marcel.semantic.ast.MethodDefinition;
import marcel.semantic.ast.Trees;
import marcel.semantic.symbol.FieldInfo;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Builds the typed nodes with which {@code @cached} and {@code @lazy} surround a body. */
record TypedNodes(Span span) {
  Expression block(Expression... statements) {
    return Expression.Block.of(List.of(statements), span);
  }

  Expression declare(LocalSymbol local, Expression value) {
    return new Expression.Declare(local, value, span);
  }

  Expression read(LocalSymbol local) {
    return new Expression.ReadLocal(local, span);
  }

  Expression write(LocalSymbol local, Expression value) {
    return new Expression.WriteLocal(local, value, span);
  }

  Expression read(FieldInfo field) {
    return new Expression.ReadField(
        holderOf(field), field.owner(), field.symbol(), field.type(), span);
  }

  Expression write(FieldInfo field, Expression value) {
    return new Expression.WriteField(
        holderOf(field), field.owner(), field.symbol(), value, field.type(), span);
  }

  private @Nullable Expression holderOf(FieldInfo field) {
    return field.isStatic() ? null : new Expression.This(field.owner().type(), span);
  }

  Expression call(
      @Nullable Expression receiver, MethodSymbol method, Type result, Expression... arguments) {
    Expression.Dispatch dispatch =
        receiver == null ? Expression.Dispatch.STATIC : Expression.Dispatch.VIRTUAL;
    return new Expression.Call(
        dispatch, receiver, method.owner().type(), method, List.of(arguments), result, span);
  }

  Expression ifNull(Expression value, Expression then) {
    Expression none = new Expression.Constant(null, PseudoType.NULL, span);
    Expression isNull = new Expression.Compare(Expression.Relation.EQUAL, value, none, span);
    return new Expression.If(isNull, then, null, Primitive.VOID, span);
  }

  Expression boxed(Expression value) {
    return value.type() instanceof Primitive primitive
        ? new Expression.Convert(Expression.Conversion.BOX, value, primitive.box(), span)
        : value;
  }

  /** Returns a reference that is known to hold a {@code result}. */
  Expression returning(Expression value, Type result) {
    Type held = result instanceof Primitive primitive ? primitive.box() : result;
    Expression cast =
        held.equals(value.type())
            ? value
            : new Expression.Convert(Expression.Conversion.CAST, value, held, span);
    return new Expression.Return(
        result instanceof Primitive
            ? new Expression.Convert(Expression.Conversion.UNBOX, cast, result, span)
            : cast,
        span);
  }

  /** The body as an expression: it gives what it would have returned, after any {@code finally}. */
  Expression valueOf(MethodDefinition method) {
    Type type = method.info().result();
    LocalSymbol result = LocalSymbol.temporary(type, span);
    Label exit = new Label("returned");
    Expression body = withoutReturns(Objects.requireNonNull(method.body()), result, exit);
    return Expression.Block.of(
        List.of(
            declare(result, new Expression.Constant(zero(type), type, span)),
            new Expression.Labeled(exit, body, Primitive.VOID, span)),
        read(result),
        span);
  }

  private static Expression withoutReturns(Expression node, LocalSymbol result, Label exit) {
    if (node instanceof Expression.Lambda) {
      return node;
    }
    Expression rewritten = Trees.mapChildren(node, child -> withoutReturns(child, result, exit));
    if (rewritten instanceof Expression.Return leave && leave.value() != null) {
      TypedNodes there = new TypedNodes(leave.span());
      return there.block(
          there.write(result, leave.value()), new Expression.Break(exit, leave.span()));
    }
    return rewritten;
  }

  private static @Nullable Object zero(Type type) {
    if (!(type instanceof Primitive primitive)) {
      return null;
    }
    return switch (primitive) {
      case BOOL -> false;
      case CHAR -> '\0';
      case LONG -> 0L;
      case FLOAT -> 0f;
      case DOUBLE -> 0d;
      case BYTE, SHORT, INT, VOID -> 0;
    };
  }
}
