package marcel.semantic.build;

import java.util.List;
import marcel.lexer.Span;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Call;
import marcel.semantic.ast.Expression.Dispatch;
import marcel.semantic.ast.Expression.New;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.Type;

/** A method of the JDK or the stdlib that a construct is translated to, named by its signature. */
public record LibraryMethod(MethodSymbol symbol, Type result) {
  public static LibraryMethod of(ClassType owner, String name, Type result, Type... parameters) {
    return new LibraryMethod(new MethodSymbol(owner.symbol(), name, List.of(parameters)), result);
  }

  public static LibraryMethod constructor(ClassType owner, Type... parameters) {
    return of(owner, MethodSymbol.CONSTRUCTOR, Primitive.VOID, parameters);
  }

  public Expression call(Span span, Expression... arguments) {
    return new Call(
        Dispatch.STATIC, null, symbol.owner().type(), symbol, List.of(arguments), result, span);
  }

  public Expression callOn(Expression receiver, Span span, Expression... arguments) {
    return new Call(
        Dispatch.VIRTUAL,
        receiver,
        symbol.owner().type(),
        symbol,
        List.of(arguments),
        result,
        span);
  }

  public Expression create(Span span, Expression... arguments) {
    return new New(symbol, null, List.of(arguments), span);
  }
}
