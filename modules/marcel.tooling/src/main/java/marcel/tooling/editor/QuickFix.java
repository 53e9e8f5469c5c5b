package marcel.tooling.editor;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Diagnostic;
import marcel.lexer.Source;
import marcel.lexer.Span;
import marcel.parser.Cst;

/** A diagnostic's suggestion, as a change that an editor can make. */
public record QuickFix(String title, Diagnostic diagnostic, Edit edit) {
  private static final String IMPORT_ADVICE = "add 'import ";

  /** {@return the fixes for the findings of a file that touch a stretch of it} */
  public static List<QuickFix> in(CheckedFile checked, Span range) {
    List<QuickFix> fixes = new ArrayList<>();
    Source source = checked.source();
    for (Diagnostic finding : checked.diagnostics()) {
      if (!finding.source().equals(source)
          || finding.span().end() < range.start()
          || range.end() < finding.span().start()) {
        continue;
      }
      for (Diagnostic.Hint hint : finding.hints()) {
        String text = hint.text();
        if (hint instanceof Diagnostic.Fix fix) {
          fixes.add(
              new QuickFix(
                  text, finding, new Edit(new Location(source, fix.span()), fix.replacement())));
        } else if (text.startsWith(IMPORT_ADVICE) && text.endsWith("'")) {
          String clause = text.substring(text.indexOf('\'') + 1, text.length() - 1);
          fixes.add(new QuickFix(text, finding, adding(clause, checked.treeOf(source))));
        }
      }
    }
    return fixes;
  }

  /** An import follows the last line of the file's head, or else the {@code #!} line. */
  private static Edit adding(String clause, Cst.File file) {
    Source source = file.source();
    String text = source.text();
    String lineEnd = text.contains("\r\n") ? "\r\n" : "\n";
    List<Cst> head = new ArrayList<>(file.children());
    head.removeIf(Cst.Item.class::isInstance);
    int start = text.startsWith("\uFEFF") ? 1 : 0;
    if (head.isEmpty() && !text.startsWith("#!", start)) {
      return new Edit(new Location(source, new Span(start, start)), clause + lineEnd);
    }
    int last = head.stream().mapToInt(node -> node.span().end()).max().orElse(0);
    int end = source.lineSpan(source.line(last)).end();
    boolean codeFollows = !file.items().isEmpty() && file.items().getFirst().span().start() < end;
    int at = codeFollows ? last : end;
    return new Edit(new Location(source, new Span(at, at)), lineEnd + clause);
  }
}
