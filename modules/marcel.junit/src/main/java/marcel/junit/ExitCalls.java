package marcel.junit;

import java.util.List;
import java.util.Optional;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.MethodDefinition;
import marcel.semantic.ast.Trees;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.Primitive;
import marcel.transform.SyntaxTreeTransformation;
import marcel.transform.TypedSite;

/** Makes {@code System.exit} in Marcel source fail one test, so that the others still run. */
public final class ExitCalls implements SyntaxTreeTransformation {
  private static final MethodSymbol EXIT =
      new MethodSymbol(ClassType.of("java.lang.System").symbol(), "exit", List.of(Primitive.INT));
  private static final ClassType STAND_IN = ClassType.of("marcel.junit.Exit");

  /** For the service loader. */
  public ExitCalls() {}

  @Override
  public Optional<String> annotation() {
    return Optional.empty();
  }

  @Override
  public void transformTyped(TypedSite site) {
    if (!site.source().text().contains(EXIT.name())) {
      return;
    }
    for (MethodDefinition method : site.methods()) {
      if (method.body() != null) {
        site.setBody(method, redirected(method.body()));
      }
    }
  }

  private static Expression redirected(Expression node) {
    Expression rebuilt = Trees.mapChildren(node, ExitCalls::redirected);
    return rebuilt instanceof Expression.Call call && call.method().equals(EXIT)
        ? new Expression.Call(
            call.dispatch(),
            call.receiver(),
            STAND_IN,
            new MethodSymbol(STAND_IN.symbol(), EXIT.name(), List.of(Primitive.INT)),
            call.arguments(),
            call.type(),
            call.span())
        : rebuilt;
  }
}
