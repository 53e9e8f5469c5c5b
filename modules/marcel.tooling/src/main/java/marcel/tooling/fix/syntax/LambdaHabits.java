package marcel.tooling.fix.syntax;

import static marcel.tooling.fix.syntax.Words.NONE;

import marcel.lexer.Span;
import marcel.semantic.symbol.KnownType;
import marcel.tooling.fix.change.Kind;
import marcel.tooling.fix.change.Rewrite;
import marcel.tooling.fix.change.Subject;
import marcel.tooling.fix.syntax.Words.Run;
import org.jspecify.annotations.Nullable;

/** Java's lambdas, and the parameters of Kotlin's. */
final class LambdaHabits extends Habits {
  private static final String TITLE = "a lambda is written { Type name -> value }";

  LambdaHabits(Subject file, Words words) {
    super(file, words);
  }

  @Override
  @Nullable Rewrite at(int token) {
    if (words.is(token, "->")) {
      return javaLambda(token);
    }
    return words.opens(token, "{") && !isBranches(token) ? kotlinParameters(token) : null;
  }

  private boolean isBranches(int brace) {
    int keyword = words.is(brace - 1, ")") ? words.partner(brace - 1) - 1 : brace - 1;
    return words.is(keyword, "when") || words.is(keyword, "switch");
  }

  private @Nullable Rewrite javaLambda(int arrow) {
    boolean hasParentheses = words.is(arrow - 1, ")");
    int first = hasParentheses ? words.partner(arrow - 1) : arrow - 1;
    if (first == NONE || !(hasParentheses || words.isName(first)) || !expectsValue(first)) {
      return null;
    }
    int end = shapes.afterExpression(arrow + 1);
    if (end == arrow + 1) {
      return null;
    }
    Rewrite rewrite = Rewrite.titled(TITLE);
    if (!hasParentheses) {
      rewrite = rewrite.insert(words.start(first), "{ ");
    } else if (first == arrow - 2) {
      rewrite = replacing(rewrite, first, arrow, "{");
    } else {
      rewrite = rewrite.replace(words.span(first), "{ ").replace(words.span(arrow - 1), "");
      for (Run parameter : shapes.items(first)) {
        if (words.text(parameter.from()).matches("var|final")
            && words.isName(parameter.from() + 1)) {
          rewrite = without(rewrite, parameter.from());
        }
      }
    }
    if (words.opens(arrow + 1, "{") && words.after(arrow + 1) == end && !hasParameters(arrow + 1)) {
      return rewrite.replace(words.end(arrow), words.end(arrow + 1), "");
    }
    return rewrite.insert(words.end(end - 1), " }");
  }

  /** Elsewhere a name and an arrow are a branch, a function's body or a Marcel lambda's start. */
  private boolean expectsValue(int first) {
    int enclosing = words.enclosing(first);
    if (words.is(first - 1, ",") || first - 1 == enclosing) {
      return (words.is(enclosing, "(") || words.is(enclosing, "[")) && !isInType(enclosing);
    }
    if (words.is(first - 1, "->")) {
      return !isInType(first);
    }
    return words.is(first - 1, "=") || words.is(first - 1, "return");
  }

  /** Kotlin writes the type of a lambda with an arrow too: {@code f: (Int) -> (Int) -> Int}. */
  private boolean isInType(int token) {
    int start = token;
    while (words.is(start - 1, "->") && words.is(start - 2, ")")) {
      start = words.partner(start - 2);
    }
    return words.is(start - 1, ":");
  }

  private boolean hasParameters(int brace) {
    int index = brace + 1;
    while (words.isName(index) || words.is(index, ",")) {
      index++;
    }
    return words.is(index, "->");
  }

  /** {@code { a: Int, b: Int -> }} and {@code { (key, value) -> }}. */
  private @Nullable Rewrite kotlinParameters(int brace) {
    if (words.opens(brace + 1, "(") && words.is(words.after(brace + 1), "->")) {
      return shapes.items(brace + 1).size() > 1 ? destructuring(brace) : null;
    }
    Rewrite rewrite = Rewrite.titled(TITLE);
    int name = brace + 1;
    while (words.isName(name)) {
      int end = words.is(name + 1, ":") ? shapes.afterType(name + 2) : name + 1;
      if (end > name + 1) {
        rewrite =
            replacing(rewrite, name, end, types.plain(name + 2, end) + " " + words.text(name));
      }
      if (!words.is(end, ",")) {
        return words.is(end, "->") && !rewrite.parts().isEmpty() ? rewrite : null;
      }
      name = end + 1;
    }
    return null;
  }

  private Rewrite destructuring(int brace) {
    int close = words.partner(brace + 1);
    Rewrite rewrite = Rewrite.titled("a lambda's parameters take no parentheses");
    if (isCalledOnMap(brace)) {
      return rewrite.replace(words.span(brace + 1), "").replace(words.span(close), "");
    }
    String pair = file.freshName("pair");
    return rewrite
        .insert(words.start(brace + 1), pair + " -> def ")
        .replace(words.span(close + 1), "= " + pair + (words.startsLine(close + 2) ? "" : ";"));
  }

  private boolean isCalledOnMap(int brace) {
    if (!words.isSelected(brace - 1) || brace < 3) {
      return false;
    }
    Span receiver = words.span(shapes.startOfOperand(brace - 3)).to(words.span(brace - 3));
    KnownType type = file.typeOf(receiver);
    return type != null && Kind.of(type, file.symbols()).contains(Kind.MAP);
  }
}
