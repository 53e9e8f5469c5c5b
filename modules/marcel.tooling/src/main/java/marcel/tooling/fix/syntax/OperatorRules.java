package marcel.tooling.fix.syntax;

import static marcel.tooling.fix.syntax.CodeTokens.NONE;

import java.util.Set;
import marcel.lexer.TokenKind;
import marcel.tooling.fix.change.FileToFix;
import marcel.tooling.fix.change.Rewrite;
import marcel.tooling.fix.syntax.CodeTokens.Run;
import org.jspecify.annotations.Nullable;

/** Casts, type tests, and the operators that Marcel lacks. */
final class OperatorRules extends SyntaxRules {
  OperatorRules(FileToFix file, CodeTokens tokens) {
    super(file, tokens);
  }

  @Override
  @Nullable Rewrite at(int token) {
    return switch (tokens.text(token)) {
      case "(" -> expressions.isCast(token) ? cast(token) : null;
      case "is" -> typeTest(token);
      case "*" -> star(token);
      case "until" -> isInfix(token) ? until(token) : null;
      case "downTo" -> isInfix(token) ? downTo(token) : null;
      default -> null;
    };
  }

  private @Nullable Rewrite cast(int open) {
    boolean isBareArgument = tokens.isName(open - 1) && !tokens.touchesPrevious(open);
    boolean holdsArguments =
        !tokens.startsLine(open)
            && (tokens.text(open - 1).matches("if|while|for|switch|when|catch|try|>+")
                ? !tokens.text(open - 1).startsWith(">") || tokens.touchesPrevious(open)
                : expressions.endsOperand(open - 1) && !isBareArgument);
    int operand = tokens.after(open);
    int end = expressions.afterOperand(operand);
    if (holdsArguments || end == NONE || tokens.is(end, "->")) {
      return null;
    }
    String test = " as " + tokens.text(tokens.inside(open));
    boolean isBare = !isBareArgument && expressions.standsAlone(new Run(open, end));
    Rewrite rewrite =
        Rewrite.titled("a cast follows its value: x" + test)
            .replace(tokens.start(open), tokens.start(operand), isBare ? "" : "(");
    if (types.isPrimitive(open + 1)) {
      rewrite = withCharacters(rewrite, new Run(operand, end));
    }
    rewrite = rewrite.insert(tokens.end(end - 1), isBare ? test : test + ")");
    return isBare ? rewrite : expressions.keepingBareCall(rewrite, open);
  }

  /** In Java's {@code (char) ('a' + i)} the quotes hold a char. A String would be joined to i. */
  private Rewrite withCharacters(Rewrite cast, Run operand) {
    Rewrite rewrite = cast;
    for (int i = operand.from(); i < operand.to(); i++) {
      if (tokens.text(i).matches("'([^\\\\`]|\\\\.)'") && !tokens.isSelected(i + 2)) {
        String text = tokens.text(i);
        rewrite = rewrite.replace(tokens.span(i), "`" + text.substring(1, text.length() - 1) + "`");
      } else if (tokens.isName(i - 1) && i > operand.from()) {
        i = tokens.after(i) - 1;
      }
    }
    return rewrite;
  }

  /** {@code x is T}, {@code x !is T}, and the branch {@code is T ->}. */
  private @Nullable Rewrite typeTest(int is) {
    int end = types.afterType(is + 1);
    if (end == NONE
        || !types.looksLikeType(is + 1)
        || tokens.startsLine(is + 1)
        || !isForeign(is)) {
      return null;
    }
    String type = kotlinTypes.boxed(is + 1, end);
    int first = tokens.is(is - 1, "!") && tokens.touchesPrevious(is) ? is - 1 : is;
    if (expressions.endsOperand(first - 1) && !tokens.startsLine(first)) {
      return replacing(Rewrite.titled("write 'instanceof'"), is, end, "instanceof " + type);
    }
    return first == is && (tokens.is(end, "->") || tokens.is(end, ","))
        ? replacing(Rewrite.titled("write '" + type + " _'"), is, end, type + " _")
        : null;
  }

  private @Nullable Rewrite star(int star) {
    if (!expressions.endsOperand(star - 1) || !tokens.touchesPrevious(star + 1)) {
      return null;
    }
    return tokens.is(star + 1, ".") ? spread(star) : tokens.is(star + 1, "*") ? power(star) : null;
  }

  /** Groovy's {@code people*.name} gives null for a null element. */
  private @Nullable Rewrite spread(int star) {
    if (!tokens.isName(star + 2)) {
      return null;
    }
    int end = star + 3;
    end = tokens.opens(end, "(") && !tokens.startsLine(end) ? tokens.after(end) : end;
    end = tokens.opens(end, "{") && !tokens.startsLine(end) ? tokens.after(end) : end;
    String element = file.freshName("element");
    boolean usesIt = tokens.mentions(new Run(star + 3, end), Set.of("it"));
    String start = usesIt ? element + " -> " + element : "it";
    return replacing(
            Rewrite.titled("write 'items.map { it.name }'"),
            star,
            star + 2,
            ".map { " + start + "?.")
        .insert(tokens.end(end - 1), " }");
  }

  /** Groovy's {@code a ** b} calls {@code power}, which the table of names makes {@code pow}. */
  private @Nullable Rewrite power(int star) {
    int end = expressions.afterOperand(star + 2);
    if (end == NONE || (tokens.is(end, "*") && tokens.is(end + 1, "*"))) {
      return null;
    }
    return Rewrite.titled("write 'a.pow(b)'")
        .replace(tokens.end(star - 1), tokens.start(star + 2), ".power(")
        .insert(tokens.end(end - 1), ")");
  }

  /** A Marcel range counts down if its end lies below its start, where Kotlin's is empty. */
  private @Nullable Rewrite until(int word) {
    Run both = expressions.aroundInfix(word);
    Run from = new Run(both.from(), word);
    if (both.to() == NONE || tokens.is(both.to(), "step") || tokens.find(from, "(") != NONE) {
      return null;
    }
    Rewrite rewrite = Rewrite.titled("write 'a..<b'");
    String start = tokens.text(from);
    String end = tokens.text(word + 1, both.to());
    if (isAscending(start, end)) {
      return rewrite.replace(tokens.end(word - 1), tokens.start(word + 1), "..<");
    }
    return rewrite
        .replace(tokens.end(word - 1), tokens.start(word + 1), "..<Math.max(" + start + ", ")
        .insert(tokens.end(both.to() - 1), ")");
  }

  private static boolean isAscending(String start, String end) {
    if (start.matches("\\d{1,9}") && end.matches("\\d{1,9}")) {
      return Integer.parseInt(start) <= Integer.parseInt(end);
    }
    return start.equals("0") && end.matches("[\\w.]+\\.(size|length)(\\(\\))?");
  }

  /** {@code for (i in n downTo 0)} becomes Java's loop, which also does nothing for n below 0. */
  private @Nullable Rewrite downTo(int word) {
    Run both = expressions.aroundInfix(word);
    int open = tokens.enclosing(word);
    if (!tokens.is(open - 1, "for")
        || both.from() != open + 3
        || !tokens.is(open + 2, "in")
        || both.to() != tokens.partner(open)
        || both.to() != word + 2
        || tokens.kind(word + 1) != TokenKind.NUMBER) {
      return null;
    }
    String name = tokens.text(open + 1);
    return replacing(
            Rewrite.titled("count down with Java's loop"), open + 1, open + 3, "def " + name + " =")
        .replace(tokens.end(word - 1), tokens.end(word), "; " + name + " >=")
        .insert(tokens.end(word + 1), "; " + name + "--");
  }
}
