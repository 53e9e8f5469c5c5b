package marcel.semantic.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
  private ProgramChecker() {}

  /** What the files of one compilation have in common. */
  record Shared(
      Hierarchy hierarchy,
      InheritedMembers members,
      AbstractMethods abstractMethods,
      LibraryExtensions library,
      Signatures signatures,
      Map<String, Type> predeclared) {

    static Shared of(Table table, Environment environment) {
      Hierarchy hierarchy = new Hierarchy(table);
      InheritedMembers members = new InheritedMembers(hierarchy);
      return new Shared(
          hierarchy,
          members,
          new AbstractMethods(hierarchy, members),
          new LibraryExtensions(table),
          new Signatures(hierarchy),
          environment.variables());
    }
  }

  private record Unit(DeclaredFile file, Rules rules) {}

  public static Diagnosed<Analysis> check(Declarations declarations, DeclaredProgram declared) {
    Shared shared = Shared.of(declared.symbols(), declared.environment());
    List<Unit> units = new ArrayList<>();
    for (DeclaredFile file : declared.declaredFiles()) {
      units.add(new Unit(file, new Rules(file, shared, Map.of())));
      for (DeclaredClass type : file.classes()) {
        shared.signatures().register(type, units.getLast().rules());
      }
    }

    List<ClassInfo> infos = new ArrayList<>();
    List<ClassDefinition> definitions = new ArrayList<>();
    for (Unit unit : units) {
      for (DeclaredClass type : unit.file().classes()) {
        for (CheckedClass checked :
            new ClassChecker(unit.rules(), type, unit.file().syntax().source()).check()) {
          infos.add(checked.info());
          definitions.add(checked.definition());
        }
      }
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
    Program program = new Program(declared.symbols().with(infos), definitions);
    return new Diagnosed<>(
        new Analysis(declarations, program, new ProgramIndex(index)), diagnostics);
  }
}
