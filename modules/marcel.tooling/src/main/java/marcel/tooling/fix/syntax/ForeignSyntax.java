package marcel.tooling.fix.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.tooling.fix.change.Change;
import marcel.tooling.fix.change.FileToFix;
import marcel.tooling.fix.change.Rewrite;

/**
 * Shows each token to each family of {@link SyntaxRules}, and keeps the rewrites that meet an
 * error.
 */
public final class ForeignSyntax {
  private ForeignSyntax() {}

  public static List<Change> in(FileToFix file) {
    NavigableMap<Integer, Diagnostic> errors = new TreeMap<>();
    for (Diagnostic error : file.errors()) {
      // After a lost quote, what seems to be code may be the text of a string.
      if (error.problem() == Problem.UNCLOSED_LITERAL) {
        return List.of();
      }
      errors.putIfAbsent(error.span().start(), error);
    }
    CodeTokens tokens = new CodeTokens(file);
    List<SyntaxRules> families =
        List.of(
            new ClassRules(file, tokens),
            new RecordRules(file, tokens),
            new FunctionRules(file, tokens),
            new VariableRules(file, tokens),
            new LambdaRules(file, tokens),
            new CollectionRules(file, tokens),
            new OperatorRules(file, tokens),
            new BranchRules(file, tokens),
            new JumpRules(file, tokens),
            new FieldRules(file, tokens),
            new MainRules(file, tokens),
            new StringRules(file, tokens));
    List<Change> changes = new ArrayList<>();
    for (int token = 0; token < tokens.size() && !errors.isEmpty(); token++) {
      for (SyntaxRules family : families) {
        Rewrite rewrite = family.at(token);
        if (rewrite == null) {
          continue;
        }
        Span extent = rewrite.extent().to(tokens.span(token));
        Span lines = lineAt(extent.start(), file).to(lineAt(extent.end(), file));
        Map.Entry<Integer, Diagnostic> error = errors.ceilingEntry(extent.start());
        if (error == null || error.getKey() > lines.end()) {
          error = errors.ceilingEntry(lines.start());
        }
        if (error != null && error.getKey() <= lines.end()) {
          changes.add(Change.of(error.getValue(), rewrite));
        }
      }
    }
    return changes;
  }

  private static Span lineAt(int offset, FileToFix file) {
    return file.source().lineSpan(file.source().line(offset));
  }
}
