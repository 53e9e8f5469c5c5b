package marcel.semantic.check.program;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Diagnosed;
import marcel.lexer.Diagnostic;
import marcel.lexer.stack.SideBySide;
import marcel.semantic.Environment;
import marcel.semantic.Index;
import marcel.semantic.ast.ClassDefinition;
import marcel.semantic.ast.Program;
import marcel.semantic.check.Rules;
import marcel.semantic.check.members.CheckedClass;
import marcel.semantic.declare.DeclaredProgram;
import marcel.semantic.flow.nullness.ProgramFlow;
import marcel.semantic.inheritance.Inheritance;
import marcel.semantic.lookup.Table;
import marcel.semantic.report.Strictness;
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
    return result(round, heirs, declared.environment());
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
      file.rules().forms.addAll(results.get(i).rules().forms);
    }
  }

  private static Diagnosed<CheckedProgram> result(
      Round round, Heirs heirs, Environment environment) {
    List<ClassInfo> infos = new ArrayList<>();
    List<ClassDefinition> definitions = new ArrayList<>();
    for (int i = 0; i < round.files().size(); i++) {
      Round.File file = round.files().get(i);
      // An anonymous class is finished before the class around it.
      file.classes()
          .sort((a, b) -> Boolean.compare(a.info().isAnonymous(), b.info().isAnonymous()));
      for (CheckedClass checked : file.classes()) {
        infos.add(checked.info());
        definitions.add(checked.definition());
      }
      file.rules().report.addAll(heirs.report(i));
    }
    Table declared = round.program().table();
    Table completed =
        declared.with(infos).with(round.program().signatures().completed(declared.signatures()));
    if (environment.isStrict() || environment.wantsNotes()) {
      completed = followNull(round, completed, environment.isStrict());
    }
    List<Diagnostic> diagnostics = new ArrayList<>();
    List<CheckedProgram.File> files = new ArrayList<>();
    for (Round.File file : round.files()) {
      Rules rules = file.rules();
      List<Diagnostic> ofFile =
          Strictness.apply(
              rules.report.diagnostics(), file.declared().syntax(), environment.isStrict());
      ofFile.sort((a, b) -> Integer.compare(a.span().start(), b.span().start()));
      diagnostics.addAll(ofFile);
      List<Index.Reference> references = new ArrayList<>(file.declared().references());
      references.addAll(rules.report.references());
      files.add(
          new CheckedProgram.File(file.declared(), references, rules.notes, rules.scriptVariables));
    }
    return new Diagnosed<>(
        new CheckedProgram(new Program(completed, definitions), completed, files), diagnostics);
  }

  private static Table followNull(Round round, Table completed, boolean isStrict) {
    List<ProgramFlow.File> files = new ArrayList<>();
    for (Round.File file : round.files()) {
      List<ClassDefinition> classes =
          file.classes().stream().map(CheckedClass::definition).toList();
      files.add(
          new ProgramFlow.File(file.declared(), classes, file.rules().forms, file.rules().report));
    }
    return ProgramFlow.check(files, round.program().table(), completed, isStrict);
  }
}
