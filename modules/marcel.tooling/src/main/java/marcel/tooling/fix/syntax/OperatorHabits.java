package marcel.tooling.fix.syntax;

import static marcel.tooling.fix.syntax.Words.NONE;

import java.util.Set;
import marcel.lexer.TokenKind;
import marcel.tooling.fix.change.Rewrite;
import marcel.tooling.fix.change.Subject;
import marcel.tooling.fix.syntax.Words.Run;
import org.jspecify.annotations.Nullable;

/** Casts, type tests, and the operators that Marcel lacks. */
final class OperatorHabits extends Habits {
  OperatorHabits(Subject file, Words words) {
    super(file, words);
  }

  @Override
  @Nullable Rewrite at(int token) {
    return switch (words.text(token)) {
      case "(" -> shapes.isCast(token) ? cast(token) : null;
      case "is" -> typeTest(token);
      case "*" -> star(token);
      case "until" -> isInfix(token) ? until(token) : null;
      case "downTo" -> isInfix(token) ? downTo(token) : null;
      default -> null;
    };
  }

  private @Nullable Rewrite cast(int open) {
    boolean isBareArgument = words.isName(open - 1) && !words.touchesPrevious(open);
    boolean holdsArguments =
        !words.startsLine(open)
            && (words.text(open - 1).matches("if|while|for|switch|when|catch|try|>+")
                ? !words.text(open - 1).startsWith(">") || words.touchesPrevious(open)
                : shapes.endsOperand(open - 1) && !isBareArgument);
    int operand = words.after(open);
    int end = shapes.afterOperand(operand);
    if (holdsArguments || end == NONE || words.is(end, "->")) {
      return null;
    }
    String test = " as " + words.text(words.inside(open));
    boolean isBare = !isBareArgument && shapes.standsAlone(new Run(open, end));
    Rewrite rewrite =
        Rewrite.titled("a cast follows its value: x" + test)
            .replace(words.start(open), words.start(operand), isBare ? "" : "(");
    if (shapes.isPrimitive(open + 1)) {
      rewrite = withCharacters(rewrite, new Run(operand, end));
    }
    rewrite = rewrite.insert(words.end(end - 1), isBare ? test : test + ")");
    return isBare ? rewrite : shapes.keepingBareCall(rewrite, open);
  }

  /** In Java's {@code (char) ('a' + i)} the quotes hold a char. A String would be joined to i. */
  private Rewrite withCharacters(Rewrite cast, Run operand) {
    Rewrite rewrite = cast;
    for (int i = operand.from(); i < operand.to(); i++) {
      if (words.text(i).matches("'([^\\\\`]|\\\\.)'") && !words.isSelected(i + 2)) {
        String text = words.text(i);
        rewrite = rewrite.replace(words.span(i), "`" + text.substring(1, text.length() - 1) + "`");
      } else if (words.isName(i - 1) && i > operand.from()) {
        i = words.after(i) - 1;
      }
    }
    return rewrite;
  }

  /** {@code x is T}, {@code x !is T}, and the branch {@code is T ->}. */
  private @Nullable Rewrite typeTest(int is) {
    int end = shapes.afterType(is + 1);
    if (end == NONE
        || !shapes.looksLikeType(is + 1)
        || words.startsLine(is + 1)
        || !isForeign(is)) {
      return null;
    }
    String type = types.boxed(is + 1, end);
    int first = words.is(is - 1, "!") && words.touchesPrevious(is) ? is - 1 : is;
    if (shapes.endsOperand(first - 1) && !words.startsLine(first)) {
      return replacing(Rewrite.titled("write 'instanceof'"), is, end, "instanceof " + type);
    }
    return first == is && (words.is(end, "->") || words.is(end, ","))
        ? replacing(Rewrite.titled("write '" + type + " _'"), is, end, type + " _")
        : null;
  }

  private @Nullable Rewrite star(int star) {
    if (!shapes.endsOperand(star - 1) || !words.touchesPrevious(star + 1)) {
      return null;
    }
    return words.is(star + 1, ".") ? spread(star) : words.is(star + 1, "*") ? power(star) : null;
  }

  /** Groovy's {@code people*.name} gives null for a null element. */
  private @Nullable Rewrite spread(int star) {
    if (!words.isName(star + 2)) {
      return null;
    }
    int end = star + 3;
    end = words.opens(end, "(") && !words.startsLine(end) ? words.after(end) : end;
    end = words.opens(end, "{") && !words.startsLine(end) ? words.after(end) : end;
    String element = file.freshName("element");
    boolean usesIt = words.mentions(new Run(star + 3, end), Set.of("it"));
    String start = usesIt ? element + " -> " + element : "it";
    return replacing(
            Rewrite.titled("write 'items.map { it.name }'"),
            star,
            star + 2,
            ".map { " + start + "?.")
        .insert(words.end(end - 1), " }");
  }

  /** Groovy's {@code a ** b} calls {@code power}, which the table of names makes {@code pow}. */
  private @Nullable Rewrite power(int star) {
    int end = shapes.afterOperand(star + 2);
    if (end == NONE || (words.is(end, "*") && words.is(end + 1, "*"))) {
      return null;
    }
    return Rewrite.titled("write 'a.pow(b)'")
        .replace(words.end(star - 1), words.start(star + 2), ".power(")
        .insert(words.end(end - 1), ")");
  }

  /** A Marcel range counts down if its end lies below its start, where Kotlin's is empty. */
  private @Nullable Rewrite until(int word) {
    Run both = shapes.aroundInfix(word);
    Run from = new Run(both.from(), word);
    if (both.to() == NONE || words.is(both.to(), "step") || words.find(from, "(") != NONE) {
      return null;
    }
    Rewrite rewrite = Rewrite.titled("write 'a..<b'");
    String start = words.text(from);
    String end = words.text(word + 1, both.to());
    if (isAscending(start, end)) {
      return rewrite.replace(words.end(word - 1), words.start(word + 1), "..<");
    }
    return rewrite
        .replace(words.end(word - 1), words.start(word + 1), "..<Math.max(" + start + ", ")
        .insert(words.end(both.to() - 1), ")");
  }

  private static boolean isAscending(String start, String end) {
    if (start.matches("\\d{1,9}") && end.matches("\\d{1,9}")) {
      return Integer.parseInt(start) <= Integer.parseInt(end);
    }
    return start.equals("0") && end.matches("[\\w.]+\\.(size|length)(\\(\\))?");
  }

  /** {@code for (i in n downTo 0)} becomes Java's loop, which also does nothing for n below 0. */
  private @Nullable Rewrite downTo(int word) {
    Run both = shapes.aroundInfix(word);
    int open = words.enclosing(word);
    if (!words.is(open - 1, "for")
        || both.from() != open + 3
        || !words.is(open + 2, "in")
        || both.to() != words.partner(open)
        || both.to() != word + 2
        || words.kind(word + 1) != TokenKind.NUMBER) {
      return null;
    }
    String name = words.text(open + 1);
    return replacing(
            Rewrite.titled("count down with Java's loop"), open + 1, open + 3, "def " + name + " =")
        .replace(words.end(word - 1), words.end(word), "; " + name + " >=")
        .insert(words.end(word + 1), "; " + name + "--");
  }
}
