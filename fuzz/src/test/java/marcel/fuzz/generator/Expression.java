package marcel.fuzz.generator;

import static marcel.fuzz.generator.Precedence.POSTFIX;

/**
 * An expression in both languages. Java has no statements inside expressions, so the twin runs the
 * statements {@code before} and then evaluates {@code java}, once.
 */
record Expression(Type type, String marcel, Precedence precedence, String before, String java) {
  static Expression atom(Type type, String marcel, String java) {
    return new Expression(type, marcel, POSTFIX, "", java);
  }

  /** The Marcel text, in parentheses if it binds less tightly than is needed. */
  String at(Precedence needed) {
    return precedence.compareTo(needed) < 0 ? "(" + marcel + ")" : marcel;
  }

  /** The Marcel text for a line's start, where a sign would continue and a brace open a block. */
  String alone() {
    return "+-{@".indexOf(marcel.charAt(0)) >= 0 ? "(" + marcel + ")" : marcel;
  }

  Expression spelled(String text, Precedence binding) {
    return new Expression(type, text, binding, before, java);
  }

  /** This with its twin put in place of the {@code %s} in {@code pattern}. */
  Expression meaning(Type result, String pattern) {
    return new Expression(result, marcel, precedence, before, pattern.formatted(java));
  }
}
