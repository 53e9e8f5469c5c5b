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
import marcel.tooling.fix.change.Rewrite;
import marcel.tooling.fix.change.Subject;

/** Shows each token to each family of {@link Habits}, and keeps the rewrites that meet an error. */
public final class ForeignSyntax {
  private ForeignSyntax() {}

  public static List<Change> in(Subject file) {
    NavigableMap<Integer, Diagnostic> errors = new TreeMap<>();
    for (Diagnostic error : file.errors()) {
      // After a lost quote, what seems to be code may be the text of a string.
      if (error.problem() == Problem.UNCLOSED_LITERAL) {
        return List.of();
      }
      errors.putIfAbsent(error.span().start(), error);
    }
    Words words = new Words(file);
    List<Habits> families =
        List.of(
            new ClassHabits(file, words),
            new RecordHabits(file, words),
            new FunctionHabits(file, words),
            new VariableHabits(file, words),
            new LambdaHabits(file, words),
            new CollectionHabits(file, words),
            new OperatorHabits(file, words),
            new BranchHabits(file, words),
            new JumpHabits(file, words),
            new FieldHabits(file, words),
            new MainHabits(file, words),
            new StringHabits(file, words));
    List<Change> changes = new ArrayList<>();
    for (int token = 0; token < words.size() && !errors.isEmpty(); token++) {
      for (Habits family : families) {
        Rewrite rewrite = family.at(token);
        if (rewrite == null) {
          continue;
        }
        Span extent = rewrite.extent().to(words.span(token));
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

  private static Span lineAt(int offset, Subject file) {
    return file.source().lineSpan(file.source().line(offset));
  }
}
