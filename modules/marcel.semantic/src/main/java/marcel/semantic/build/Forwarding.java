package marcel.semantic.build;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Span;
import marcel.semantic.ast.Expression;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.MethodInfo;

/** The parameters of a method that the compiler writes, and their use as arguments. */
public final class Forwarding {
  private Forwarding() {}

  public static List<LocalSymbol> parameters(MethodInfo method, Span span) {
    List<LocalSymbol> locals = new ArrayList<>();
    for (MethodInfo.Parameter parameter : method.parameters()) {
      locals.add(LocalSymbol.named(parameter.name(), parameter.type(), span));
    }
    return locals;
  }

  public static List<Expression> arguments(List<LocalSymbol> parameters) {
    List<Expression> values = new ArrayList<>();
    for (LocalSymbol parameter : parameters) {
      values.add(Code.read(parameter, parameter.span()));
    }
    return values;
  }
}
