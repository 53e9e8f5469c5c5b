package marcel.semantic.check.program;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import marcel.lexer.Diagnosed;
import marcel.lexer.Diagnostic;
import marcel.lexer.stack.SideBySide;
import marcel.semantic.Index;
import marcel.semantic.ast.ClassDefinition;
import marcel.semantic.ast.Program;
import marcel.semantic.check.Rules;
import marcel.semantic.check.members.CheckedClass;
import marcel.semantic.declare.DeclaredProgram;
import marcel.semantic.inheritance.Inheritance;
import marcel.semantic.lookup.Table;
import marcel.semantic.report.Suppressions;
import marcel.semantic.symbol.ClassInfo;

/**
 * Checks every class of every file, and gathers the typed tree, the table and the notes.
 *
 * <p>What overrides what is settled first. Then comes, in order, what other code can depend on: the
 * scripts, whose statements declare variables, and the members whose types are inferred. After that
 * no class needs another's code, so the rest are checked side by side.
 */
public final class ProgramChecker {
  private ProgramChecker() {}

  public static Diagnosed<CheckedProgram> check(DeclaredProgram declared) {
    Heirs heirs = new Heirs(declared);
    Round round = Rounds.settle(knownAhead -> new Round(declared, heirs, knownAhead));
    checkClasses(round, heirs.inheritance());
    return result(round, heirs);
  }

  private static void checkClasses(Round round, Inheritance inheritance) {
    List<Batch> batches = new ArrayList<>();
    List<Round.File> homes = new ArrayList<>();
    for (Round.File file : round.files()) {
      for (Batch batch : Batch.allOf(file.declared())) {
        batches.add(batch);
        homes.add(file);
      }
    }
    List<Batch.Checked> results =
        SideBySide.map(batches, batch -> batch.check(round.program(), inheritance));
    for (int i = 0; i < batches.size(); i++) {
      Round.File file = homes.get(i);
      file.classes().addAll(results.get(i).classes());
      file.rules().report.addAll(results.get(i).rules().report);
      file.rules().notes.addAll(results.get(i).rules().notes);
    }
  }

  private static Diagnosed<CheckedProgram> result(Round round, Heirs heirs) {
    List<ClassInfo> infos = new ArrayList<>();
    List<ClassDefinition> definitions = new ArrayList<>();
    List<Diagnostic> diagnostics = new ArrayList<>();
    List<CheckedProgram.File> files = new ArrayList<>();
    for (Round.File file : round.files()) {
      // An anonymous class is finished before the class around it.
      file.classes().sort(Comparator.comparing(checked -> checked.info().isAnonymous()));
      for (CheckedClass checked : file.classes()) {
        infos.add(checked.info());
        definitions.add(checked.definition());
      }
      Rules rules = file.rules();
      rules.report.addAll(heirs.report(files.size()));
      List<Diagnostic> ofFile =
          Suppressions.apply(rules.report.diagnostics(), file.declared().syntax());
      ofFile.sort((a, b) -> Integer.compare(a.span().start(), b.span().start()));
      diagnostics.addAll(ofFile);
      List<Index.Reference> references = new ArrayList<>(file.declared().references());
      references.addAll(rules.report.references());
      files.add(
          new CheckedProgram.File(file.declared(), references, rules.notes, rules.scriptVariables));
    }
    Table declared = round.program().table();
    Table completed =
        declared.with(infos).with(round.program().signatures().completed(declared.signatures()));
    return new Diagnosed<>(
        new CheckedProgram(new Program(completed, definitions), completed, files), diagnostics);
  }
}
