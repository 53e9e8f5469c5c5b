package marcel.tooling.fix.syntax;

import static marcel.tooling.fix.syntax.CodeTokens.NONE;

import java.util.HashSet;
import java.util.Set;
import marcel.parser.Cst;
import marcel.tooling.fix.change.FileToFix;
import marcel.tooling.fix.change.Rewrite;
import marcel.tooling.fix.syntax.CodeTokens.Run;
import org.jspecify.annotations.Nullable;

/** Kotlin's {@code x = value ?: return}, and the same with {@code break} or {@code continue}. */
final class JumpRules extends SyntaxRules {
  private static final Set<String> JUMPS = Set.of("return", "break", "continue");

  /** With one of these before it, {@code ?:} tests only a part of the value. */
  private static final Set<String> LOOSER = Set.of("if", "?", "||", "&&", "==", "!=", "=", "->");

  /** The variables that this round adds. A second rewrite that wants one waits a round. */
  private final Set<String> added = new HashSet<>();

  JumpRules(FileToFix file, CodeTokens tokens) {
    super(file, tokens);
  }

  @Override
  @Nullable Rewrite at(int elvis) {
    if (!tokens.is(elvis, "?:")
        || !tokens.isAny(elvis + 1, JUMPS)
        || tokens.is(elvis + 2, "@")
        || !statements.isAmongStatements(elvis)
        || leavesLambda(elvis + 1)) {
      return null;
    }
    int first = startOfStatement(elvis);
    int sign = tokens.find(new Run(first, elvis), "=");
    Run value = new Run(sign == NONE ? first : sign + 1, elvis);
    if (isOnlyBody(first) || LOOSER.stream().anyMatch(it -> tokens.find(value, it) != NONE)) {
      return null;
    }
    Rewrite rewrite = Rewrite.titled("test for null with 'if'");
    if (sign == NONE) {
      return expressions.afterOperand(first) == elvis
          ? tested(rewrite.insert(tokens.start(first), "if ("), elvis, "")
          : null;
    }
    String name = tokens.text(sign - 1);
    boolean isInferred = sign == first + 2 && tokens.is(first, "def");
    boolean isTyped = types.looksLikeType(first) && types.afterType(first) == sign - 1;
    if (!tokens.isName(sign - 1) || !(isInferred || isTyped || sign == first + 1)) {
      return null;
    }
    int end = expressions.afterExpression(elvis + 1);
    String next = separatorAt(first);
    if (isInferred && !tokens.mentions(new Run(elvis, end), Set.of(name))) {
      return tested(rewrite, elvis, next + "if (" + name);
    }
    // The variable keeps its old value if the jump is taken, and its type may not hold a null.
    String held = file.freshName(name + "OrNull");
    return added.add(held)
        ? tested(replacing(rewrite, first, sign, "def " + held), elvis, next + "if (" + held)
            .insert(tokens.end(end - 1), next + tokens.text(first, sign) + " = " + held)
        : null;
  }

  /** Marcel's {@code ?:} would also jump on an empty string, so the test is for null alone. */
  private Rewrite tested(Rewrite rewrite, int elvis, String start) {
    return rewrite.replace(tokens.end(elvis - 1), tokens.start(elvis + 1), start + " == null) ");
  }

  /** In a lambda, Kotlin's {@code return} leaves the function around it. */
  private boolean leavesLambda(int jump) {
    return tokens.is(jump, "return")
        && file.around(tokens.span(jump)).stream().anyMatch(Cst.Lambda.class::isInstance);
  }

  private int startOfStatement(int token) {
    int first = token;
    while (first > 0 && !statements.startsStatement(first) && !tokens.is(first - 1, "->")) {
      int opener = tokens.partner(first - 1);
      first = opener != NONE && opener < first ? opener : first - 1;
    }
    return first;
  }

  /** {@return whether the statement is a body without braces, which cannot become two} */
  private boolean isOnlyBody(int first) {
    return tokens.text(first - 1).matches("else|do|->")
        || (tokens.is(first - 1, ")") && !expressions.endsOperand(first - 1));
  }
}
