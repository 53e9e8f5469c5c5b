package marcel.semantic.mistakes;

import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.context.FileContext;
import marcel.semantic.symbol.Primitive;

/** Warns of a number that is tested for truth, as if 0 were false. */
public final class NumberConditions {
  private NumberConditions() {}

  /** {@code if (count)} always holds, since 0 is true. */
  public static void check(Expression value, Cst.Expression node, FileContext file) {
    if (isPrimitiveNumber(value)) {
      Span span = node.span();
      String test = Snippets.asOperand(node, file) + " != 0";
      boolean isNegated =
          file.report.source().text().substring(0, span.start()).stripTrailing().endsWith("!");
      file.report.likelyMistake(
          span,
          "a number is always true, even 0",
          "compare it with 0",
          isNegated ? "(" + test + ")" : test);
    }
  }

  /** The right side of {@code count ?: 1} never runs. */
  public static void checkBeforeElvis(Expression value, Cst.Elvis node, FileContext file) {
    if (!isPrimitiveNumber(value)) {
      return;
    }
    String message = "a number is always true, even 0, so what follows '?:' never runs";
    if (Snippets.mayRepeat(node.value())) {
      file.report.likelyMistake(
          node.span(),
          message,
          "compare it with 0",
          Snippets.asOperand(node.value(), file)
              + " != 0 ? "
              + Snippets.textOf(node.value(), file)
              + " : "
              + Snippets.textOf(node.fallback(), file));
    } else {
      String name = unusedName(file.report.source().text());
      file.report.likelyMistake(
          node.span(),
          message,
          "keep it in a variable, and compare that with 0",
          "switch (def %1$s = %2$s) { 0 -> %3$s; else -> %1$s }"
              .formatted(
                  name,
                  Snippets.textOf(node.value(), file),
                  Snippets.textOf(node.fallback(), file)));
    }
  }

  private static String unusedName(String source) {
    String name = "number";
    for (int i = 2; source.contains(name); i++) {
      name = "number" + i;
    }
    return name;
  }

  private static boolean isPrimitiveNumber(Expression value) {
    return value.type() instanceof Primitive type && type.isNumeric() && type != Primitive.CHAR;
  }
}
