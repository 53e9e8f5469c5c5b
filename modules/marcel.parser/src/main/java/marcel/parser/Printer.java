package marcel.parser;

import marcel.lexer.stack.DeepStack;
import marcel.parser.print.NodePrinter;

/**
 * Writes a syntax tree as Marcel text, to show what transformations made of it. It is no formatter:
 * a tree holds no comments.
 *
 * <p>The text parses to a tree of the same meaning, unless the tree holds what no source can: a
 * fresh name, which starts with {@code $}, or a broken node, which shows as {@code <error>}.
 */
public final class Printer {
  private Printer() {}

  /**
   * {@return the text of a node; a file's ends with a line break}
   *
   * @param node any node
   */
  public static String print(Cst node) {
    return DeepStack.run(() -> NodePrinter.of(node));
  }
}
