package marcel.tooling.fix.syntax;

import static marcel.tooling.fix.syntax.CodeTokens.NONE;

import marcel.lexer.Span;
import marcel.semantic.symbol.KnownType;
import marcel.tooling.fix.change.FileToFix;
import marcel.tooling.fix.change.Rewrite;
import marcel.tooling.fix.change.ValueKind;
import marcel.tooling.fix.syntax.CodeTokens.Run;
import org.jspecify.annotations.Nullable;

/** Java's lambdas, and the parameters of Kotlin's. */
final class LambdaRules extends SyntaxRules {
  private static final String TITLE = "a lambda is written { Type name -> value }";

  LambdaRules(FileToFix file, CodeTokens tokens) {
    super(file, tokens);
  }

  @Override
  @Nullable Rewrite at(int token) {
    if (tokens.is(token, "->")) {
      return javaLambda(token);
    }
    return tokens.opens(token, "{") && !isBranches(token) ? kotlinParameters(token) : null;
  }

  private boolean isBranches(int brace) {
    int keyword = tokens.is(brace - 1, ")") ? tokens.partner(brace - 1) - 1 : brace - 1;
    return tokens.is(keyword, "when") || tokens.is(keyword, "switch");
  }

  private @Nullable Rewrite javaLambda(int arrow) {
    boolean hasParentheses = tokens.is(arrow - 1, ")");
    int first = hasParentheses ? tokens.partner(arrow - 1) : arrow - 1;
    if (first == NONE || !(hasParentheses || tokens.isName(first)) || !expectsValue(first)) {
      return null;
    }
    int end = expressions.afterExpression(arrow + 1);
    if (end == arrow + 1) {
      return null;
    }
    Rewrite rewrite = Rewrite.titled(TITLE);
    if (!hasParentheses) {
      rewrite = rewrite.insert(tokens.start(first), "{ ");
    } else if (first == arrow - 2) {
      rewrite = replacing(rewrite, first, arrow, "{");
    } else {
      rewrite = rewrite.replace(tokens.span(first), "{ ").replace(tokens.span(arrow - 1), "");
      for (Run parameter : expressions.items(first)) {
        if (tokens.text(parameter.from()).matches("var|final")
            && tokens.isName(parameter.from() + 1)) {
          rewrite = without(rewrite, parameter.from());
        }
      }
    }
    if (tokens.opens(arrow + 1, "{")
        && tokens.after(arrow + 1) == end
        && !hasParameters(arrow + 1)) {
      return rewrite.replace(tokens.end(arrow), tokens.end(arrow + 1), "");
    }
    return rewrite.insert(tokens.end(end - 1), " }");
  }

  /** Elsewhere a name and an arrow are a branch, a function's body or a Marcel lambda's start. */
  private boolean expectsValue(int first) {
    int enclosing = tokens.enclosing(first);
    if (tokens.is(first - 1, ",") || first - 1 == enclosing) {
      return (tokens.is(enclosing, "(") || tokens.is(enclosing, "[")) && !isInType(enclosing);
    }
    if (tokens.is(first - 1, "->")) {
      return !isInType(first);
    }
    return tokens.is(first - 1, "=") || tokens.is(first - 1, "return");
  }

  /** Kotlin writes the type of a lambda with an arrow too: {@code f: (Int) -> (Int) -> Int}. */
  private boolean isInType(int token) {
    int start = token;
    while (tokens.is(start - 1, "->") && tokens.is(start - 2, ")")) {
      start = tokens.partner(start - 2);
    }
    return tokens.is(start - 1, ":");
  }

  private boolean hasParameters(int brace) {
    int index = brace + 1;
    while (tokens.isName(index) || tokens.is(index, ",")) {
      index++;
    }
    return tokens.is(index, "->");
  }

  /** {@code { a: Int, b: Int -> }} and {@code { (key, value) -> }}. */
  private @Nullable Rewrite kotlinParameters(int brace) {
    if (tokens.opens(brace + 1, "(") && tokens.is(tokens.after(brace + 1), "->")) {
      return expressions.items(brace + 1).size() > 1 ? destructuring(brace) : null;
    }
    Rewrite rewrite = Rewrite.titled(TITLE);
    int name = brace + 1;
    while (tokens.isName(name)) {
      int end = tokens.is(name + 1, ":") ? types.afterType(name + 2) : name + 1;
      if (end > name + 1) {
        rewrite =
            replacing(
                rewrite, name, end, kotlinTypes.plain(name + 2, end) + " " + tokens.text(name));
      }
      if (!tokens.is(end, ",")) {
        return tokens.is(end, "->") && !rewrite.parts().isEmpty() ? rewrite : null;
      }
      name = end + 1;
    }
    return null;
  }

  private Rewrite destructuring(int brace) {
    int close = tokens.partner(brace + 1);
    Rewrite rewrite = Rewrite.titled("a lambda's parameters take no parentheses");
    if (isCalledOnMap(brace)) {
      return rewrite.replace(tokens.span(brace + 1), "").replace(tokens.span(close), "");
    }
    String pair = file.freshName("pair");
    return rewrite
        .insert(tokens.start(brace + 1), pair + " -> def ")
        .replace(tokens.span(close + 1), "= " + pair + (tokens.startsLine(close + 2) ? "" : ";"));
  }

  private boolean isCalledOnMap(int brace) {
    if (!tokens.isSelected(brace - 1) || brace < 3) {
      return false;
    }
    Span receiver = tokens.span(expressions.startOfOperand(brace - 3)).to(tokens.span(brace - 3));
    KnownType type = file.typeOf(receiver);
    return type != null && ValueKind.of(type, file.symbols()).contains(ValueKind.MAP);
  }
}
