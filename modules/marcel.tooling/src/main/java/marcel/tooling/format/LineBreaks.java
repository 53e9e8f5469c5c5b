package marcel.tooling.format;

import marcel.lexer.TokenKind;

/**
 * How many line breaks come before each piece. A break can end a statement, so the author's stay,
 * except around braces and in runs of blank lines.
 */
final class LineBreaks {
  private static final int BLANK_LINE = 2;

  private LineBreaks() {}

  static int[] of(Pieces pieces, StatementStructure structure) {
    int[] breaks = new int[pieces.size()];
    int[] lines = new int[pieces.size()];
    for (int i = 1; i < breaks.length; i++) {
      int written = pieces.get(i).lineBreaks();
      lines[i] = lines[i - 1] + written;
      boolean atEdge = pieces.get(i - 1).opens() || pieces.get(i).closes();
      breaks[i] = Math.min(written, atEdge ? 1 : BLANK_LINE);
    }
    for (int i = 0; i < breaks.length; i++) {
      if (pieces.kind(i) == TokenKind.LEFT_BRACE && lines[i] != lines[pieces.partner(i)]) {
        breakInsideBraces(i, pieces, structure, breaks);
      }
    }
    for (int i = 1; i < breaks.length; i++) {
      boolean afterBlock = pieces.kind(i - 1) == TokenKind.RIGHT_BRACE && breaks[i - 1] > 0;
      if ((structure.opensBody(i) && !pieces.get(i - 1).isComment())
          || (structure.continuesStatement(i)
              && afterBlock
              && structure.opensBody(pieces.partner(i - 1)))) {
        breaks[i] = 0;
      }
    }
    breaks[breaks.length - 1] = Math.min(breaks.length - 1, 1);
    return breaks;
  }

  /** Braces that span lines have their content on lines of its own. */
  private static void breakInsideBraces(
      int brace, Pieces pieces, StatementStructure structure, int[] breaks) {
    int content = structure.endOfHeader(brace) + 1;
    while (pieces.get(content).isComment() && breaks[content] == 0) {
      content++;
    }
    int closer = pieces.partner(brace);
    breaks[content] = 1;
    breaks[closer] = closer == brace + 1 ? 0 : 1;
  }
}
