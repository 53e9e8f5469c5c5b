package marcel.compiler.project;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import marcel.compiler.host.SyntaxNodes;
import marcel.lexer.Diagnostic;
import marcel.lexer.Source;
import marcel.parser.Cst;
import marcel.semantic.Analysis;
import marcel.semantic.Index;
import marcel.semantic.ast.ClassDefinition;
import marcel.semantic.lookup.Imports;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.Flag;

/**
 * A script whose class hides an imported one from other files, as {@code String.mcl} hides {@code
 * java.lang.String} from its package. They may mean either: a {@code Timer.mcl} can be there for
 * its functions.
 *
 * @param source the script
 * @param hidden for each file that uses the name, the class that it would mean otherwise
 */
record HidingScript(Source source, Map<Source, ClassSymbol> hidden) {
  /** {@return the scripts among these files that hide a class} */
  static List<HidingScript> among(List<ParsedFile> files, Analysis analysis) {
    Map<ClassSymbol, HidingScript> scripts = new HashMap<>();
    List<HidingScript> found = new ArrayList<>();
    for (ClassDefinition definition : analysis.program().classes()) {
      if (definition.isScript()) {
        found.add(new HidingScript(definition.source(), new HashMap<>()));
        scripts.put(definition.symbol(), found.getLast());
      }
    }
    for (ParsedFile user : files) {
      Set<ClassSymbol> seen = new HashSet<>();
      for (Index.Reference reference : analysis.index().references(user.source())) {
        if (reference.symbol() instanceof ClassSymbol type && seen.add(type)) {
          HidingScript script = scripts.get(type);
          if (script != null && !script.source.equals(user.source())) {
            hiddenBy(type, user.tree(), analysis)
                .ifPresent(other -> script.hidden.put(user.source(), other));
          }
        }
      }
    }
    found.removeIf(script -> script.hidden.isEmpty());
    return found;
  }

  private static Optional<ClassSymbol> hiddenBy(
      ClassSymbol script, Cst.File user, Analysis analysis) {
    List<String> packages = new ArrayList<>();
    for (Cst.Import clause : user.imports()) {
      if (clause.kind() == Cst.ImportKind.WILDCARD) {
        packages.add(clause.name().text());
      } else if (clause.name().last().text().equals(script.shortName())) {
        return Optional.empty();
      }
    }
    packages.addAll(Imports.DEFAULT_PACKAGES);
    packages.removeIf(script.packageName()::equals);
    for (String packageName : packages) {
      ClassSymbol candidate = new ClassSymbol(packageName + "." + script.shortName());
      ClassInfo info = analysis.program().symbols().find(candidate);
      if (info != null && info.flags().has(Flag.PUBLIC)) {
        return Optional.of(candidate);
      }
    }
    return Optional.empty();
  }

  /** {@return the file, importing the hidden class by its name if it uses that name} */
  Cst.File uncoverIn(Cst.File file) {
    ClassSymbol type = hidden.get(file.source());
    if (type == null) {
      return file;
    }
    List<Cst.Import> imports = new ArrayList<>(file.imports());
    imports.add(
        new Cst.Import(
            Cst.ImportKind.TYPE, SyntaxNodes.dotted(type.binaryName()), null, SyntaxNodes.START));
    return SyntaxNodes.file(file, imports, file.items());
  }

  /** {@return the finding, which says what the name means if it speaks of that name} */
  Diagnostic explain(Diagnostic finding) {
    ClassSymbol type = hidden.get(finding.source());
    if (type == null || !finding.message().contains(type.shortName())) {
      return finding;
    }
    return finding.with(
        new Diagnostic.Help(
            "'"
                + type.shortName()
                + "' here is the script "
                + source.name()
                + "; for the other class, add 'import "
                + type.binaryName()
                + "'"));
  }
}
