package marcel.fuzz.generator.model;

import static marcel.fuzz.generator.model.Precedence.POSTFIX;

/**
 * An expression in both languages. Java has no statements inside expressions, so the twin runs the
 * statements {@code before} and then evaluates {@code java}, once.
 */
public record Expression(
    Type type, String marcel, Precedence precedence, String before, String java) {
  public static Expression atom(Type type, String marcel, String java) {
    return new Expression(type, marcel, POSTFIX, "", java);
  }

  /** The Marcel text, in parentheses if it binds less tightly than is needed. */
  public String at(Precedence needed) {
    return precedence.compareTo(needed) < 0 ? "(" + marcel + ")" : marcel;
  }

  /** The Marcel text for a line's start, where a sign would continue and a brace open a block. */
  public String alone() {
    return "+-{@".indexOf(marcel.charAt(0)) >= 0 ? "(" + marcel + ")" : marcel;
  }

  public Expression spelled(String text, Precedence binding) {
    return new Expression(type, text, binding, before, java);
  }

  /** This with its twin put in place of the {@code %s} in {@code pattern}. */
  public Expression meaning(Type result, String pattern) {
    return new Expression(result, marcel, precedence, before, pattern.formatted(java));
  }
}
