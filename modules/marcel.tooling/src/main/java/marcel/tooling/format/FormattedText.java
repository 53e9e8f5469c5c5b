package marcel.tooling.format;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import marcel.lexer.TokenKind;
import marcel.lexer.Tokens;
import marcel.parser.Cst;

/** Writes a file's pieces again, with the gaps that the rules give. */
public final class FormattedText {
  private static final String INDENT = "  ";
  private static final String BYTE_ORDER_MARK = "\uFEFF";
  private static final Pattern BEFORE_STAR = Pattern.compile("(?<=[\r\n])[ \t]*(?=\\*)");

  private FormattedText() {}

  /** {@return the formatted text of a file that has no syntax errors} */
  public static String of(Tokens tokens, Cst.File tree) {
    Pieces pieces = new Pieces(tokens);
    Spacing spacing = new Spacing(pieces, tokens.source());
    StatementStructure structure = new StatementStructure(pieces);
    Deque<Cst> unvisited = new ArrayDeque<>(List.of(tree));
    while (!unvisited.isEmpty()) {
      Cst node = unvisited.pop();
      // The code in a string is part of one piece.
      if (!(node instanceof Cst.Template)) {
        spacing.note(node);
        structure.note(node);
        node.children().forEach(unvisited::push);
      }
    }
    int[] breaks = LineBreaks.of(pieces, structure);
    int[] levels = Indentation.of(pieces, structure, breaks);

    StringBuilder text =
        new StringBuilder(
            tokens.source().text().startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "");
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      if (breaks[i] > 0) {
        text.repeat(piece.lineEnd(), breaks[i]).repeat(INDENT, levels[i]);
      } else if (i > 0 && spacing.hasSpaceBefore(i)) {
        text.append(' ');
      }
      text.append(textOf(piece, levels[i]));
    }
    return text.toString();
  }

  private static String textOf(Piece piece, int level) {
    if (piece.kind() == TokenKind.LINE_COMMENT) {
      return piece.text().stripTrailing();
    }
    // Only a comment with a column of stars can be moved without guessing at its layout.
    boolean hasStars =
        piece.kind() == TokenKind.BLOCK_COMMENT
            && piece.text().lines().skip(1).allMatch(line -> line.stripLeading().startsWith("*"));
    return hasStars
        ? BEFORE_STAR.matcher(piece.text()).replaceAll(INDENT.repeat(level) + " ")
        : piece.text();
  }
}
