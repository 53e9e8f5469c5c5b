package marcel.codegen.lower;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Span;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.Expression.Call;
import marcel.semantic.ast.Expression.Constant;
import marcel.semantic.ast.Expression.Dispatch;
import marcel.semantic.ast.Expression.ReadField;
import marcel.semantic.ast.Expression.ReadLocal;
import marcel.semantic.ast.Expression.Return;
import marcel.semantic.ast.Expression.WriteField;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.FieldInfo;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Short ways to write the nodes that many rewrites make. */
final class Nodes {
  private Nodes() {}

  static Expression integer(int value, Span span) {
    return new Constant(value, Primitive.INT, span);
  }

  static Expression isNotNull(Expression value, Span span) {
    return new Expression.Compare(
        Expression.Relation.NOT_EQUAL, value, new Constant(null, PseudoType.NULL, span), span);
  }

  static List<Expression> read(List<LocalSymbol> locals, Span span) {
    List<Expression> reads = new ArrayList<>(locals.size());
    for (LocalSymbol local : locals) {
      reads.add(new ReadLocal(local, span));
    }
    return reads;
  }

  static Expression read(@Nullable Expression receiver, FieldInfo field, Span span) {
    return new ReadField(receiver, field.owner(), field.symbol(), field.type(), span);
  }

  static Expression write(
      @Nullable Expression receiver, FieldInfo field, Expression value, Span span) {
    return new WriteField(receiver, field.owner(), field.symbol(), value, field.type(), span);
  }

  static Expression call(
      @Nullable Expression receiver, MethodInfo method, List<Expression> arguments, Span span) {
    return call(receiver, method.symbol(), arguments, method.result(), span);
  }

  /** Calls a method through the class that declares it; a static one if there is no receiver. */
  static Expression call(
      @Nullable Expression receiver,
      MethodSymbol method,
      List<Expression> arguments,
      Type result,
      Span span) {
    Dispatch dispatch = receiver == null ? Dispatch.STATIC : Dispatch.VIRTUAL;
    return new Call(dispatch, receiver, method.owner().type(), method, arguments, result, span);
  }

  /** Calls an instance method that has no parameters. */
  static Expression callWithoutArguments(
      Expression receiver, ClassType owner, String name, Type result, Span span) {
    return call(receiver, method(owner, name), List.of(), result, span);
  }

  static MethodSymbol method(ClassType owner, String name, Type... parameters) {
    return new MethodSymbol(owner.symbol(), name, List.of(parameters));
  }

  /** Returns the body of a method that does nothing but give this value, if there is one. */
  static Expression returning(Expression value) {
    return value.type() == Primitive.VOID ? value : new Return(value, value.span());
  }

  static Expression sequence(Expression first, Expression second) {
    return Block.of(List.of(first, second), second.span());
  }
}
