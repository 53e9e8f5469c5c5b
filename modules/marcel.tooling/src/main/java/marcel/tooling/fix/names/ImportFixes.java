package marcel.tooling.fix.names;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import marcel.lexer.Diagnostic;
import marcel.lexer.Lexer;
import marcel.lexer.Source;
import marcel.lexer.Token;
import marcel.parser.Cst;
import marcel.tooling.fix.change.Change;
import marcel.tooling.fix.change.FileToFix;
import marcel.tooling.fix.change.LineEndings;
import marcel.tooling.fix.change.Rewrite;

/** Adds the import that the checker advises, where it has nothing else to suggest. */
public final class ImportFixes {
  private static final String ADVICE = "add 'import ";

  private ImportFixes() {}

  public static List<Change> in(FileToFix file) {
    List<Change> changes = new ArrayList<>();
    for (Diagnostic finding : file.findings()) {
      List<Diagnostic.Hint> hints =
          finding.advice().stream().filter(hint -> !(hint instanceof Diagnostic.Note)).toList();
      if (hints.size() == 1) {
        following(hints.getFirst(), file.tree())
            .ifPresent(rewrite -> changes.add(Change.of(finding, rewrite)));
      }
    }
    return changes;
  }

  /** {@return the one insertion that a hint asks for, if it advises an import} */
  public static Optional<Rewrite> following(Diagnostic.Hint hint, Cst.File file) {
    String text = hint.text();
    if (!text.startsWith(ADVICE) || !text.endsWith("'")) {
      return Optional.empty();
    }
    String clause = text.substring(text.indexOf('\'') + 1, text.length() - 1);
    return Optional.of(adding(Rewrite.titled(text), clause, file));
  }

  /**
   * An import follows the last line of the file's head, or else its opening comment or {@code #!}
   * line.
   */
  private static Rewrite adding(Rewrite rewrite, String clause, Cst.File file) {
    Source source = file.source();
    String text = source.text();
    List<Cst> head = new ArrayList<>(file.children());
    head.removeIf(Cst.Item.class::isInstance);
    int start = text.startsWith("\uFEFF") ? 1 : 0;
    int afterComment = head.isEmpty() ? afterOpeningComment(source) : 0;
    if (afterComment > 0) {
      return rewrite.insert(afterComment, clause + LineEndings.at(source, afterComment));
    }
    if (head.isEmpty() && !text.startsWith("#!", start)) {
      return rewrite.insert(start, clause + LineEndings.at(source, start));
    }
    int last = head.stream().mapToInt(node -> node.span().end()).max().orElse(0);
    int end = source.lineSpan(source.line(last)).end();
    boolean codeFollows = !file.items().isEmpty() && file.items().getFirst().span().start() < end;
    // Nor may it land in a comment that opens on that line.
    int at = codeFollows || (last > 0 && text.substring(last, end).contains("/*")) ? last : end;
    return rewrite.insert(at, LineEndings.at(source, at) + clause);
  }

  /**
   * {@return the offset after the comments that open a file and their blank line, or 0} Without
   * that line they are about the code below them, not about the file.
   */
  private static int afterOpeningComment(Source source) {
    boolean hasComment = false;
    int breaks = 0;
    for (Token token : Lexer.lex(source).artifact().all()) {
      switch (token.kind()) {
        case SPACE -> {}
        case LINE_COMMENT, BLOCK_COMMENT -> {
          hasComment = true;
          breaks = 0;
        }
        case LINE_BREAK -> breaks++;
        default -> {
          return 0;
        }
      }
      if (hasComment && breaks == 2) {
        return token.span().end();
      }
    }
    return 0;
  }
}
