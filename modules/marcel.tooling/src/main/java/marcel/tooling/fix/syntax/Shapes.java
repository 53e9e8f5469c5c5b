package marcel.tooling.fix.syntax;

import static marcel.tooling.fix.syntax.Words.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import marcel.lexer.TokenKind;
import marcel.tooling.fix.change.Rewrite;
import marcel.tooling.fix.syntax.Words.Run;

/** Finds where a type, an operand or a statement starts and ends, in any of the four languages. */
final class Shapes {
  /** Longer than any real type, and short enough to keep the search for its end linear. */
  private static final int LONGEST_TYPE = 120;

  private static final Set<String> PRIMITIVES =
      Set.of("bool", "boolean", "byte", "short", "char", "int", "long", "float", "double", "void");
  private static final Set<String> IN_TYPE_ARGUMENTS =
      Set.of(".", ",", "?", "*", "[", "]", "(", ")", "->", "&", "extends", "super", "in", ":");
  private static final Set<String> PREFIXES = Set.of("-", "+", "!", "~", "++", "--", "!!");
  private static final Set<String> POSTFIXES = Set.of("++", "--", "!!");
  private static final Set<String> WORD_OPERANDS = Set.of("this", "super", "true", "false", "null");
  private static final Set<String> CONTROL = Set.of("if", "while", "for", "catch");
  private static final Set<String> TIGHTER_THAN_INFIX =
      Set.of("+", "-", "*", "/", "%", "..", "..<");
  private static final Set<String> MODIFIERS =
      Set.of(
          ("public protected internal private static final abstract override async inline sealed"
                  + " synchronized volatile transient default open inner data operator lateinit"
                  + " const strictfp tailrec infix enum")
              .split(" "));

  private final Words words;

  Shapes(Words words) {
    this.words = words;
  }

  // Types

  boolean isPrimitive(int index) {
    return words.isAny(index, PRIMITIVES);
  }

  /** {@return the index after the type that starts here, or {@code NONE}} */
  int afterType(int start) {
    int index = start;
    // Kotlin's (Int) -> String
    while (words.opens(index, "(") && words.is(words.after(index), "->")) {
      index = words.after(index) + 1;
    }
    if (words.opens(index, "(") && words.find(words.inside(index), "->") != NONE) {
      index = words.after(index);
    } else if (words.isName(index) || isPrimitive(index) || words.is(index, "dynobj")) {
      index = afterName(index);
      index = afterAngles(index) == NONE ? index : afterAngles(index);
    } else {
      return NONE;
    }
    while (words.is(index, "[") && words.is(index + 1, "]")) {
      index += 2;
    }
    index += words.is(index, "?") && words.touchesPrevious(index) ? 1 : 0;
    return index - start > LONGEST_TYPE ? NONE : index;
  }

  /** {@return the index after a name and those that follow it behind dots} */
  int afterName(int start) {
    int index = start + 1;
    while (words.is(index, ".") && words.isName(index + 1) && !words.startsLine(index)) {
      index += 2;
    }
    return index;
  }

  /** {@return the index after the type arguments or parameters that open here, or {@code NONE}} */
  int afterAngles(int less) {
    int depth = 0;
    for (int i = less; words.is(less, "<") && i < less + LONGEST_TYPE; i++) {
      if (words.is(i, "<")) {
        depth++;
      } else if (words.text(i).matches(">+")) {
        depth -= words.text(i).length();
      } else if (!words.isName(i) && !isPrimitive(i) && !words.isAny(i, IN_TYPE_ARGUMENTS)) {
        return NONE;
      }
      if (depth <= 0) {
        return depth == 0 && words.enclosing(i) == words.enclosing(less) ? i + 1 : NONE;
      }
    }
    return NONE;
  }

  /** {@return whether the name that starts here is spelled as types are} */
  boolean looksLikeType(int start) {
    return isPrimitive(start) || (words.isName(start) && words.isCapitalized(afterName(start) - 1));
  }

  // Expressions

  boolean startsOperand(int index) {
    return switch (words.kind(index)) {
      case NAME, NUMBER, CHARACTER, STRING, REGEX, TEMPLATE_START, NEW -> true;
      case LEFT_PAREN, LEFT_BRACKET -> true;
      default -> words.isAny(index, WORD_OPERANDS) || words.isAny(index, PREFIXES);
    };
  }

  boolean endsOperand(int index) {
    return switch (words.kind(index)) {
      case NAME, NUMBER, CHARACTER, STRING, REGEX, TEMPLATE_END, RIGHT_BRACKET, RIGHT_BRACE -> true;
      case RIGHT_PAREN -> !words.isAny(words.partner(index) - 1, CONTROL);
      case PLUS_PLUS, MINUS_MINUS, BANG_BANG -> words.touchesPrevious(index);
      default -> words.isAny(index, WORD_OPERANDS) || words.isSelected(index);
    };
  }

  /** {@return whether Java's {@code (Type)} stands here, before its operand} */
  boolean isCast(int open) {
    int next = words.after(open);
    return words.opens(open, "(")
        && looksLikeType(open + 1)
        && afterType(open + 1) == next - 1
        && !words.startsLine(next)
        && startsOperand(next)
        && (isPrimitive(open + 1) || !(words.isAny(next, PREFIXES) || words.is(next, "[")));
  }

  /** {@return the index after an operand with its prefixes, calls and indexes, or {@code NONE}} */
  int afterOperand(int start) {
    int index = start;
    while (words.isAny(index, PREFIXES) || isCast(index)) {
      index = words.after(index);
    }
    if (!startsOperand(index) && !words.opens(index, "{")) {
      return NONE;
    }
    index = words.is(index, "new") ? afterType(index + 1) : words.after(index);
    while (index != NONE) {
      int next = afterPostfix(index);
      if (next == index) {
        break;
      }
      index = next;
    }
    return index;
  }

  private int afterPostfix(int index) {
    if (words.isSelected(index + 1)) {
      return Math.min(index + 2, words.size());
    }
    if (words.startsLine(index)) {
      return index;
    }
    if (words.partner(index) > index && words.kind(index) != TokenKind.TEMPLATE_START) {
      return words.after(index);
    }
    if (words.touchesPrevious(index) && words.is(afterAngles(index), "(")) {
      return afterAngles(index);
    }
    return words.isAny(index, POSTFIXES) ? index + 1 : index;
  }

  /** {@return where the operand that ends with this token starts, without its prefixes} */
  int startOfOperand(int last) {
    int index = last;
    while (index > 0) {
      int opener = words.partner(index);
      if (opener != NONE && opener < index) {
        index = opener;
        if (words.kind(index) == TokenKind.TEMPLATE_START || words.startsLine(index)) {
          break;
        }
        int less = startOfAngles(index);
        if (less == NONE && !endsOperand(index - 1)) {
          break;
        }
        index = (less == NONE ? index : less) - 1;
      } else if (words.isSelected(index)) {
        index -= 2;
      } else if (words.isAny(index, POSTFIXES)) {
        index--;
      } else {
        break;
      }
    }
    return words.is(index - 1, "new") ? index - 1 : Math.max(index, 0);
  }

  private int startOfAngles(int after) {
    for (int i = after - 2; words.text(after - 1).endsWith(">") && i > after - LONGEST_TYPE; i--) {
      if (afterAngles(i) == after && words.touchesPrevious(i)) {
        return i;
      }
    }
    return NONE;
  }

  /** {@return both sides of a Kotlin infix call, as in {@code a + 1 to b * 2}} */
  Run aroundInfix(int word) {
    int from = startOfOperand(word - 1);
    while (words.isAny(from - 1, TIGHTER_THAN_INFIX) || words.is(from - 1, "!")) {
      from = endsOperand(from - 2) ? startOfOperand(from - 2) : from - 1;
    }
    int to = afterOperand(word + 1);
    while (words.isAny(to, TIGHTER_THAN_INFIX) && !words.startsLine(to)) {
      to = afterOperand(to + 1);
    }
    return new Run(from, to);
  }

  /** {@return the index after the expression that starts here} */
  int afterExpression(int start) {
    int close = words.enclosing(start) == NONE ? NONE : words.partner(words.enclosing(start));
    int index = start;
    while (index < words.size()
        && index != close
        && !words.is(index, ",")
        && !words.is(index, ";")
        && (index == start || !startsStatement(index))) {
      boolean hasArguments = words.isCapitalized(index) || words.is(afterAngles(index + 1), "(");
      index =
          hasArguments && afterAngles(index + 1) != NONE
              ? afterAngles(index + 1)
              : words.after(index);
    }
    return index;
  }

  /** {@return the parts between the commas of a bracket} */
  List<Run> items(int opener) {
    List<Run> items = new ArrayList<>();
    for (int from = opener + 1; from < words.partner(opener); ) {
      int to = afterExpression(from);
      items.add(new Run(from, to));
      from = to + 1;
    }
    return items;
  }

  /** {@return whether a run needs no parentheses as an operand of {@code as} or a ternary} */
  boolean standsAlone(Run run) {
    boolean isFirst =
        startsStatement(run.from())
            || words.kind(run.from() - 1) == TokenKind.INTERPOLATION_START
            || words.text(run.from() - 1).matches("[(\\[,]|[-+*/]?=|return|->");
    return isFirst && afterExpression(run.from()) == run.to();
  }

  /**
   * {@return the rewrite, made safe for a value that now starts with a bracket} In {@code println
   * [1]} that would index, so a call that had no parentheses gets them.
   */
  Rewrite keepingBareCall(Rewrite rewrite, int argument) {
    if (!words.isName(argument - 1) || words.startsLine(argument)) {
      return rewrite;
    }
    int end = afterExpression(argument);
    while (words.is(end, ",") && isAmongStatements(end)) {
      end = afterExpression(end + 1);
    }
    return rewrite
        .replace(words.end(argument - 1), words.start(argument), "(")
        .insert(words.end(end - 1), ")");
  }

  // Statements

  boolean isAmongStatements(int index) {
    return words.enclosing(index) == NONE || words.is(words.enclosing(index), "{");
  }

  boolean startsStatement(int index) {
    if (!isAmongStatements(index)) {
      return false;
    }
    if (index == 0 || words.is(index - 1, "{") || words.is(index - 1, ";")) {
      return true;
    }
    return words.startsLine(index) && !isLeftOpen(index - 1) && !continuesLine(index);
  }

  private boolean isLeftOpen(int last) {
    boolean endsType = words.text(last).matches(">+|\\?|\\*") && words.touchesPrevious(last);
    return words.is(last, ",")
        || words.is(last, ".")
        || (words.kind(last).category() == TokenKind.Category.OPERATOR
            && !endsType
            && !words.isAny(last, POSTFIXES));
  }

  private boolean continuesLine(int first) {
    return switch (words.kind(first)) {
      case DOT, COLON, ELSE, CATCH, FINALLY, AS, INSTANCEOF -> true;
      case MINUS -> !words.touchesPrevious(first + 1);
      case LESS -> afterAngles(first) == NONE;
      case PLUS_PLUS, MINUS_MINUS, BANG, BANG_BANG, TILDE, NOT_IN -> false;
      default -> words.kind(first).category() == TokenKind.Category.OPERATOR;
    };
  }

  /** {@return where the modifiers and annotations before a token, on its line, start} */
  int startOfModifiers(int index) {
    int first = index;
    while (!words.startsLine(first)) {
      int name = words.is(first - 1, ")") ? words.partner(first - 1) - 1 : first - 1;
      if (words.is(name - 1, "@")) {
        first = name - 1;
      } else if (words.isAny(first - 1, MODIFIERS)) {
        first--;
      } else {
        break;
      }
    }
    return first;
  }

  boolean isModifier(int index) {
    return words.isAny(index, MODIFIERS);
  }

  /** {@return the modifier of this spelling that stands before a token, or {@code NONE}} */
  int modifier(int index, String spelling) {
    return words.find(new Run(startOfModifiers(index), index), spelling);
  }

  /** {@return whether only modifiers stand between the start of a statement and this token} */
  boolean startsDeclaration(int index) {
    int first = startOfModifiers(index);
    return isAmongStatements(first)
        && (words.startsLine(first) || words.text(first - 1).matches("[{};]|->"));
  }

  /** {@return the keyword of the class, interface or enum whose member this is, or {@code NONE}} */
  int ownerOf(int index) {
    int brace = words.enclosing(index);
    if (!words.is(brace, "{")) {
      return NONE;
    }
    for (int i = brace - 1; i >= 0 && !words.text(i).matches("[{};=]|fun"); i--) {
      if (words.text(i).matches("class|interface|enum|record")
          && words.isName(i + 1)
          && !words.isSelected(i)) {
        return i;
      }
      i = words.is(i, ")") && words.partner(i) != NONE ? words.partner(i) : i;
      if (startsStatement(i) && !words.text(i).matches("extends|implements")) {
        break;
      }
    }
    return NONE;
  }
}
