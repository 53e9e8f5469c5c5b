package marcel.semantic.check.program;

import java.util.List;
import marcel.semantic.Index;
import marcel.semantic.ast.Program;
import marcel.semantic.context.ScriptVariables;
import marcel.semantic.declare.DeclaredFile;
import marcel.semantic.lookup.Table;
import marcel.semantic.notes.FileNotes;

/** What checking gave: the typed tree, the completed table, and the notes on each file. */
public record CheckedProgram(Program program, Table table, List<CheckedProgram.File> files) {
  /** One file's notes; {@code references} has those of its declarations too. */
  public record File(
      DeclaredFile declared,
      List<Index.Reference> references,
      FileNotes notes,
      ScriptVariables scriptVariables) {}
}
