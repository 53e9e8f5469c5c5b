package marcel.semantic.mistakes;

import java.util.List;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.context.FileContext;
import marcel.semantic.overload.Candidate;
import marcel.semantic.overload.Operand;
import marcel.semantic.scope.Qualifier;
import marcel.semantic.scope.Scope;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.types.CoreTypes;

/** Warns of ways to format, join or continue text that mean something else in other languages. */
public final class TextHabits {
  private TextHabits() {}

  /** {@code '%s!'.format(name)} is the static {@code String.format(name)}. */
  public static void checkFormat(Qualifier owner, Cst.Name method, Scope scope, FileContext file) {
    if (owner instanceof Qualifier.Value
        && owner.type().equals(CoreTypes.STRING)
        && method.text().equals("format")
        && file.candidates.all(owner, "format", scope).stream().noneMatch(Candidate::isExtension)) {
      file.report.likelyMistake(
          method.span(),
          "'format' is static, so it takes its first argument as the format and ignores this text",
          "write 'formatted'",
          "formatted");
    }
  }

  /** {@code names + 'x'} joins text, and adds no element. */
  public static void checkJoin(Expression left, Operand right, Span operator, FileContext file) {
    if (file.generics.isA(file.known.of(left), CoreTypes.LIST)
        && left.type() != PseudoType.NULL
        && right.type().equals(CoreTypes.STRING)) {
      Span span = right.span();
      file.report.warn(
          Problem.LIKELY_MISTAKE,
          operator,
          "a list plus a String is a String",
          List.of(
              new Diagnostic.Fix(
                  "to add an element, put it in brackets",
                  span,
                  "[" + file.report.source().text(span) + "]")));
    }
  }

  /** In Groovy and Java a backslash joins two lines. One that opens the text shows that habit. */
  public static void checkRawText(Cst.Expression literal, FileContext file) {
    String source = file.report.source().text();
    int start = literal.span().start();
    if (source.startsWith("\"\"\"\\\n", start) || source.startsWith("\"\"\"\\\r", start)) {
      file.report.likelyMistake(
          literal.span(),
          "triple double quotes have no escapes, so this text starts with a backslash",
          "join each line that ends in a backslash to the next",
          Snippets.textOf(literal, file).replaceAll("(?<!\\\\)\\\\(\\r\\n?|\\n)", ""));
    }
  }
}
