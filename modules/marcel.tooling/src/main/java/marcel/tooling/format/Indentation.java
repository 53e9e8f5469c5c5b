package marcel.tooling.format;

import java.util.ArrayDeque;
import java.util.Deque;
import marcel.lexer.TokenKind;

/** The level of each piece's line. A line is placed by the lines above it, never those below. */
final class Indentation {
  private final Pieces pieces;
  private final StatementStructure structure;
  private final int[] breaks;
  private final int[] levels;
  private final Deque<Group> open = new ArrayDeque<>();

  /** What lies between two brackets, or in the file. */
  private static final class Group {
    final int closerLevel;
    final int itemLevel;
    final boolean holdsStatements;
    // Where the current statement or item goes on, if it takes more lines.
    int continuationLevel;

    Group(int closerLevel, int itemLevel, boolean holdsStatements) {
      this.closerLevel = closerLevel;
      this.itemLevel = itemLevel;
      this.holdsStatements = holdsStatements;
      this.continuationLevel = itemLevel;
    }
  }

  private Indentation(Pieces pieces, StatementStructure structure, int[] breaks) {
    this.pieces = pieces;
    this.structure = structure;
    this.breaks = breaks;
    this.levels = new int[pieces.size()];
  }

  static int[] of(Pieces pieces, StatementStructure structure, int[] breaks) {
    return new Indentation(pieces, structure, breaks).placeAll();
  }

  private int[] placeAll() {
    open.push(new Group(0, 0, true));
    for (int i = 0; i < levels.length - 1; i++) {
      if (i > 0) {
        levels[i] = breaks[i] == 0 ? levels[i - 1] : levelOfLine(i);
      }
      Group group = open.element();
      if (group.holdsStatements ? structure.startsStatement(i) : breaks[i] > 0 && startsItem(i)) {
        group.continuationLevel = Math.max(levels[i] + 1, group.itemLevel);
      }
      if (pieces.get(i).opens()) {
        open.push(groupAt(i));
      } else if (pieces.get(i).closes()) {
        open.pop();
      }
    }
    return levels;
  }

  private Group groupAt(int opener) {
    StatementStructure.Anchor anchor =
        structure.opensBody(opener) ? structure.anchor(opener) : null;
    int level = levels[anchor == null ? opener : anchor.owner()];
    if (pieces.kind(opener) == TokenKind.LEFT_BRACE) {
      return new Group(level, level + 1, true);
    }
    // A list that starts beside its bracket goes on two levels in, apart from any body below it.
    boolean hangs = pieces.get(pieces.codeAfter(opener)).lineBreaks() == 0;
    return new Group(level, level + (hangs ? 2 : 1), false);
  }

  private int levelOfLine(int first) {
    Group group = open.element();
    if (pieces.get(first).closes()) {
      return group.closerLevel;
    }
    // A comment belongs to the code below it.
    int code = pieces.get(first).isComment() ? pieces.codeAfter(first) : first;
    StatementStructure.Anchor anchor = structure.anchor(code);
    if (anchor != null) {
      return levels[anchor.owner()] + anchor.levels();
    }
    boolean isNew =
        pieces.get(code).closes()
            || pieces.kind(code) == TokenKind.END
            || structure.startsStatement(code)
            || (!group.holdsStatements && startsItem(code));
    return isNew ? group.itemLevel : group.continuationLevel;
  }

  private boolean startsItem(int index) {
    int previous = pieces.codeBefore(index);
    return pieces.get(previous).opens()
        || pieces.kind(previous) == TokenKind.COMMA
        || pieces.kind(previous) == TokenKind.SEMICOLON;
  }
}
