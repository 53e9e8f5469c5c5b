package marcel.tooling.fix.syntax;

import static marcel.tooling.fix.syntax.CodeTokens.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import marcel.lexer.TokenKind;
import marcel.tooling.fix.change.Rewrite;
import marcel.tooling.fix.syntax.CodeTokens.Run;

/** Finds where an operand or expression starts and ends, in any of the four languages. */
final class ExpressionScanner {
  private static final Set<String> PREFIXES = Set.of("-", "+", "!", "~", "++", "--", "!!");
  private static final Set<String> WORD_OPERANDS = Set.of("this", "super", "true", "false", "null");
  private static final Set<String> CONTROL = Set.of("if", "while", "for", "catch");
  private static final Set<String> TIGHTER_THAN_INFIX =
      Set.of("+", "-", "*", "/", "%", "..", "..<");

  private final CodeTokens tokens;
  private final TypeScanner types;
  private final StatementScanner statements;

  ExpressionScanner(CodeTokens tokens, TypeScanner types, StatementScanner statements) {
    this.tokens = tokens;
    this.types = types;
    this.statements = statements;
  }

  boolean startsOperand(int index) {
    return switch (tokens.kind(index)) {
      case NAME, NUMBER, CHARACTER, STRING, REGEX, TEMPLATE_START, NEW -> true;
      case LEFT_PAREN, LEFT_BRACKET -> true;
      default -> tokens.isAny(index, WORD_OPERANDS) || tokens.isAny(index, PREFIXES);
    };
  }

  boolean endsOperand(int index) {
    return switch (tokens.kind(index)) {
      case NAME, NUMBER, CHARACTER, STRING, REGEX, TEMPLATE_END, RIGHT_BRACKET, RIGHT_BRACE -> true;
      case RIGHT_PAREN -> !tokens.isAny(tokens.partner(index) - 1, CONTROL);
      case PLUS_PLUS, MINUS_MINUS, BANG_BANG -> tokens.touchesPrevious(index);
      default -> tokens.isAny(index, WORD_OPERANDS) || tokens.isSelected(index);
    };
  }

  /** {@return whether Java's {@code (Type)} stands here, before its operand} */
  boolean isCast(int open) {
    int next = tokens.after(open);
    return tokens.opens(open, "(")
        && types.looksLikeType(open + 1)
        && types.afterType(open + 1) == next - 1
        && !tokens.startsLine(next)
        && startsOperand(next)
        && (types.isPrimitive(open + 1) || !(tokens.isAny(next, PREFIXES) || tokens.is(next, "[")));
  }

  /** {@return the index after an operand with its prefixes, calls and indexes, or {@code NONE}} */
  int afterOperand(int start) {
    int index = start;
    while (tokens.isAny(index, PREFIXES) || isCast(index)) {
      index = tokens.after(index);
    }
    if (!startsOperand(index) && !tokens.opens(index, "{")) {
      return NONE;
    }
    index = tokens.is(index, "new") ? types.afterType(index + 1) : tokens.after(index);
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
    if (tokens.isSelected(index + 1)) {
      return Math.min(index + 2, tokens.size());
    }
    if (tokens.startsLine(index)) {
      return index;
    }
    if (tokens.partner(index) > index && tokens.kind(index) != TokenKind.TEMPLATE_START) {
      return tokens.after(index);
    }
    if (tokens.touchesPrevious(index) && tokens.is(types.afterAngles(index), "(")) {
      return types.afterAngles(index);
    }
    return tokens.isPostfix(index) ? index + 1 : index;
  }

  /** {@return where the operand that ends with this token starts, without its prefixes} */
  int startOfOperand(int last) {
    int index = last;
    while (index > 0) {
      int opener = tokens.partner(index);
      if (opener != NONE && opener < index) {
        index = opener;
        if (tokens.kind(index) == TokenKind.TEMPLATE_START || tokens.startsLine(index)) {
          break;
        }
        int less = types.startOfAngles(index);
        if (less == NONE && !endsOperand(index - 1)) {
          break;
        }
        index = (less == NONE ? index : less) - 1;
      } else if (tokens.isSelected(index)) {
        index -= 2;
      } else if (tokens.isPostfix(index)) {
        index--;
      } else {
        break;
      }
    }
    return tokens.is(index - 1, "new") ? index - 1 : Math.max(index, 0);
  }

  /** {@return both sides of a Kotlin infix call, as in {@code a + 1 to b * 2}} */
  Run aroundInfix(int word) {
    int from = startOfOperand(word - 1);
    while (tokens.isAny(from - 1, TIGHTER_THAN_INFIX) || tokens.is(from - 1, "!")) {
      from = endsOperand(from - 2) ? startOfOperand(from - 2) : from - 1;
    }
    int to = afterOperand(word + 1);
    while (tokens.isAny(to, TIGHTER_THAN_INFIX) && !tokens.startsLine(to)) {
      to = afterOperand(to + 1);
    }
    return new Run(from, to);
  }

  /** {@return the index after the expression that starts here} */
  int afterExpression(int start) {
    int close = tokens.enclosing(start) == NONE ? NONE : tokens.partner(tokens.enclosing(start));
    int index = start;
    while (index < tokens.size()
        && index != close
        && !tokens.is(index, ",")
        && !tokens.is(index, ";")
        && (index == start || !statements.startsStatement(index))) {
      boolean hasArguments =
          tokens.isCapitalized(index) || tokens.is(types.afterAngles(index + 1), "(");
      index =
          hasArguments && types.afterAngles(index + 1) != NONE
              ? types.afterAngles(index + 1)
              : tokens.after(index);
    }
    return index;
  }

  /** {@return the parts between the commas of a bracket} */
  List<Run> items(int opener) {
    List<Run> items = new ArrayList<>();
    for (int from = opener + 1; from < tokens.partner(opener); ) {
      int to = afterExpression(from);
      items.add(new Run(from, to));
      from = to + 1;
    }
    return items;
  }

  /** {@return whether a run needs no parentheses as an operand of {@code as} or a ternary} */
  boolean standsAlone(Run run) {
    boolean isFirst =
        statements.startsStatement(run.from())
            || tokens.kind(run.from() - 1) == TokenKind.INTERPOLATION_START
            || tokens.text(run.from() - 1).matches("[(\\[,]|[-+*/]?=|return|->");
    return isFirst && afterExpression(run.from()) == run.to();
  }

  /**
   * {@return the rewrite, made safe for a value that now starts with a bracket} In {@code println
   * [1]} that would index, so a call that had no parentheses gets them.
   */
  Rewrite keepingBareCall(Rewrite rewrite, int argument) {
    if (!tokens.isName(argument - 1) || tokens.startsLine(argument)) {
      return rewrite;
    }
    int end = afterExpression(argument);
    while (tokens.is(end, ",") && statements.isAmongStatements(end)) {
      end = afterExpression(end + 1);
    }
    return rewrite
        .replace(tokens.end(argument - 1), tokens.start(argument), "(")
        .insert(tokens.end(end - 1), ")");
  }
}
