package marcel.semantic.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import marcel.lexer.Diagnosed;
import marcel.lexer.Diagnostic;
import marcel.lexer.Source;
import marcel.lexer.stack.SideBySide;
import marcel.semantic.Analysis;
import marcel.semantic.Declarations;
import marcel.semantic.Index;
import marcel.semantic.ast.ClassDefinition;
import marcel.semantic.ast.Program;
import marcel.semantic.declare.DeclaredClass;
import marcel.semantic.declare.DeclaredFile;
import marcel.semantic.declare.DeclaredProgram;
import marcel.semantic.lookup.Table;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.Type;

/**
 * Checks every class of every file, and gathers the typed tree, the table and the index.
 *
 * <p>What other code can depend on comes first, in order: the scripts, whose statements declare
 * variables, and the members whose types are inferred. After that no class needs another's code, so
 * the rest are checked side by side.
 */
public final class ProgramChecker {
  /** Each round settles one more link of a chain of script variables that depend on each other. */
  private static final int MOST_ROUNDS = 16;

  private final Shared shared;
  private final List<Unit> units = new ArrayList<>();

  /** A file, the rules of its first step, and its classes as they are checked. */
  private record Unit(DeclaredFile file, Rules rules, List<CheckedClass> classes) {}

  private ProgramChecker(
      DeclaredProgram declared, List<Map<String, ScriptVariables.Declared>> foreseen) {
    shared = Shared.of(declared.symbols(), incompleteClasses(declared));
    for (DeclaredFile file : declared.declaredFiles()) {
      ScriptVariables variables =
          new ScriptVariables(declared.environment(), foreseen.get(units.size()));
      Rules rules = new Rules(file, shared, variables, Map.of());
      units.add(new Unit(file, rules, new ArrayList<>()));
      for (DeclaredClass type : file.classes()) {
        shared.signatures().register(type, rules);
      }
    }
  }

  /** Checks the program. Its first step is repeated if {@link ScriptVariables} asks for that. */
  public static Diagnosed<Analysis> check(Declarations declarations, DeclaredProgram declared) {
    List<Map<String, ScriptVariables.Declared>> foreseen =
        Collections.nCopies(declared.declaredFiles().size(), Map.of());
    for (int round = 1; ; round++) {
      ProgramChecker checker = new ProgramChecker(declared, foreseen);
      checker.checkScriptsAndSignatures();
      List<Map<String, ScriptVariables.Declared>> hindsight = new ArrayList<>();
      for (Unit unit : checker.units) {
        hindsight.add(unit.rules().scriptVariables.hindsight());
      }
      if (hindsight.equals(foreseen) || round == MOST_ROUNDS) {
        checker.checkClasses();
        return checker.result(declarations);
      }
      foreseen = hindsight;
    }
  }

  private static Set<Type> incompleteClasses(DeclaredProgram declared) {
    Set<Type> incomplete = new HashSet<>();
    for (DeclaredFile file : declared.declaredFiles()) {
      for (DeclaredClass type : file.classes()) {
        if (!type.isComplete()) {
          incomplete.add(type.symbol().type());
        }
      }
    }
    return incomplete;
  }

  private void checkScriptsAndSignatures() {
    for (Unit unit : units) {
      for (DeclaredClass type : unit.file().classes()) {
        if (type.isScript()) {
          unit.classes()
              .addAll(new ClassChecker(unit.rules(), type, unit.file().syntax().source()).check());
        }
      }
    }
    shared.signatures().settleAll();
  }

  private void checkClasses() {
    List<Batch> batches = new ArrayList<>();
    IdentityHashMap<DeclaredFile, Unit> unitsByFile = new IdentityHashMap<>();
    for (Unit unit : units) {
      batches.addAll(Batch.allOf(unit.file()));
      unitsByFile.put(unit.file(), unit);
    }
    List<Batch.Checked> results = SideBySide.map(batches, batch -> batch.check(shared));
    for (int i = 0; i < batches.size(); i++) {
      Unit unit = Objects.requireNonNull(unitsByFile.get(batches.get(i).file()));
      unit.classes().addAll(results.get(i).classes());
      unit.rules().report.addAll(results.get(i).rules().report);
      unit.rules().index.addAll(results.get(i).rules().index);
    }
  }

  private Diagnosed<Analysis> result(Declarations declarations) {
    List<ClassInfo> infos = new ArrayList<>();
    List<ClassDefinition> definitions = new ArrayList<>();
    List<Diagnostic> diagnostics = new ArrayList<>();
    Map<Source, ProgramIndex.Entry> index = new HashMap<>();
    for (Unit unit : units) {
      for (CheckedClass checked : unit.classes()) {
        infos.add(checked.info());
        definitions.add(checked.definition());
      }
      List<Diagnostic> ofFile = new ArrayList<>(unit.rules().report.diagnostics());
      ofFile.sort((a, b) -> Integer.compare(a.span().start(), b.span().start()));
      diagnostics.addAll(ofFile);
      List<Index.Reference> references = new ArrayList<>(unit.file().references());
      references.addAll(unit.rules().report.references());
      index.put(
          unit.file().syntax().source(),
          new ProgramIndex.Entry(
              unit.file(), references, unit.rules().index, unit.rules().scriptVariables));
    }
    Table completed = shared.hierarchy().table().with(infos);
    Program program = new Program(completed, definitions);
    return new Diagnosed<>(
        new Analysis(declarations, program, new ProgramIndex(index, completed)), diagnostics);
  }
}
