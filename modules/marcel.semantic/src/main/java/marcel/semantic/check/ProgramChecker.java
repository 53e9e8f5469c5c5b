package marcel.semantic.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import marcel.lexer.Diagnosed;
import marcel.lexer.Diagnostic;
import marcel.lexer.Source;
import marcel.semantic.Analysis;
import marcel.semantic.Declarations;
import marcel.semantic.Environment;
import marcel.semantic.Index;
import marcel.semantic.ast.ClassDefinition;
import marcel.semantic.ast.Program;
import marcel.semantic.declare.DeclaredClass;
import marcel.semantic.declare.DeclaredFile;
import marcel.semantic.declare.DeclaredProgram;
import marcel.semantic.lookup.AbstractMethods;
import marcel.semantic.lookup.Hierarchy;
import marcel.semantic.lookup.InheritedMembers;
import marcel.semantic.lookup.LibraryExtensions;
import marcel.semantic.lookup.Table;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.Type;

/** Checks every class of every file, and gathers the typed tree, the table and the index. */
public final class ProgramChecker {
  /** Each round settles one more link of a chain of script variables that depend on each other. */
  private static final int MOST_ROUNDS = 16;

  private final List<Unit> units = new ArrayList<>();
  private final List<CheckedClass> classes = new ArrayList<>();

  /** What the files of one compilation have in common. */
  record Shared(
      Hierarchy hierarchy,
      InheritedMembers members,
      AbstractMethods abstractMethods,
      LibraryExtensions library,
      Signatures signatures,
      Set<Type> incomplete,
      Map<String, Type> predeclared) {

    static Shared of(Table table, Environment environment) {
      Hierarchy hierarchy = new Hierarchy(table);
      InheritedMembers members = new InheritedMembers(hierarchy);
      return new Shared(
          hierarchy,
          members,
          new AbstractMethods(hierarchy, members),
          new LibraryExtensions(table),
          new Signatures(),
          new HashSet<>(),
          environment.variables());
    }
  }

  private record Unit(DeclaredFile file, Rules rules) {}

  private ProgramChecker(
      DeclaredProgram declared, List<Map<String, ScriptVariables.Declared>> foreseen) {
    Shared shared = Shared.of(declared.symbols(), declared.environment());
    for (DeclaredFile file : declared.declaredFiles()) {
      ScriptVariables variables =
          new ScriptVariables(shared.predeclared(), foreseen.get(units.size()));
      units.add(new Unit(file, new Rules(file, shared, variables, Map.of())));
      for (DeclaredClass type : file.classes()) {
        shared.signatures().register(type, units.getLast().rules());
        if (!type.isComplete()) {
          shared.incomplete().add(type.symbol().type());
        }
      }
    }
    for (Unit unit : units) {
      for (DeclaredClass type : unit.file().classes()) {
        classes.addAll(new ClassChecker(unit.rules(), type, unit.file().syntax().source()).check());
      }
    }
  }

  /** Checks the program: once, unless {@link ScriptVariables} asks for another round. */
  public static Diagnosed<Analysis> check(Declarations declarations, DeclaredProgram declared) {
    List<Map<String, ScriptVariables.Declared>> foreseen =
        Collections.nCopies(declared.declaredFiles().size(), Map.of());
    for (int round = 1; ; round++) {
      ProgramChecker checker = new ProgramChecker(declared, foreseen);
      List<Map<String, ScriptVariables.Declared>> hindsight = new ArrayList<>();
      for (Unit unit : checker.units) {
        hindsight.add(unit.rules().scriptVariables.hindsight());
      }
      if (hindsight.equals(foreseen) || round == MOST_ROUNDS) {
        return checker.result(declarations, declared.symbols());
      }
      foreseen = hindsight;
    }
  }

  private Diagnosed<Analysis> result(Declarations declarations, Table declared) {
    List<ClassInfo> infos = new ArrayList<>();
    List<ClassDefinition> definitions = new ArrayList<>();
    for (CheckedClass checked : classes) {
      infos.add(checked.info());
      definitions.add(checked.definition());
    }
    List<Diagnostic> diagnostics = new ArrayList<>();
    Map<Source, ProgramIndex.Entry> index = new HashMap<>();
    for (Unit unit : units) {
      List<Diagnostic> ofFile = new ArrayList<>(unit.rules().report.diagnostics());
      ofFile.sort((a, b) -> Integer.compare(a.span().start(), b.span().start()));
      diagnostics.addAll(ofFile);
      List<Index.Reference> references = new ArrayList<>(unit.file().references());
      references.addAll(unit.rules().report.references());
      index.put(
          unit.file().syntax().source(), new ProgramIndex.Entry(references, unit.rules().index));
    }
    Program program = new Program(declared.with(infos), definitions);
    return new Diagnosed<>(
        new Analysis(declarations, program, new ProgramIndex(index)), diagnostics);
  }
}
