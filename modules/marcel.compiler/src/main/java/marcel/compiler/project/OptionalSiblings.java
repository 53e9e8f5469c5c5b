package marcel.compiler.project;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.lexer.Source;
import marcel.parser.Cst;

/**
 * A sibling that is named only inside type arguments is optional: {@code List<Stop> stops} compiles
 * with no {@code Stop.mcl}. So such a file must neither stop a program nor change its meaning.
 */
final class OptionalSiblings {
  private OptionalSiblings() {}

  /** {@return the optional siblings that would do either, and the files that need those} */
  static Set<ParsedFile> harmfulAmong(
      List<ParsedFile> siblings, Set<ParsedFile> needed, FileUses uses, List<Diagnostic> findings) {
    Set<Source> broken = new HashSet<>();
    for (Diagnostic finding : findings) {
      if (finding.severity() == Diagnostic.Severity.ERROR) {
        broken.add(finding.source());
      }
    }
    Set<String> libraries = new HashSet<>();
    Set<String> classes = new HashSet<>();
    Set<ParsedFile> hiding = new HashSet<>();
    for (ParsedFile file : needed) {
      libraries.addAll(librariesOf(file));
      classes.addAll(file.classes());
      // A second class of Stop.mcl, say Random, would take the place of java.util.Random.
      hiding.addAll(uses.borrowedFromBy(file));
    }
    List<ParsedFile> harmful = new ArrayList<>();
    for (ParsedFile file : siblings) {
      if (!needed.contains(file)
          && (broken.contains(file.source())
              || hiding.contains(file)
              || !Collections.disjoint(classes, file.classes())
              || !libraries.containsAll(librariesOf(file)))) {
        harmful.add(file);
      }
    }
    Set<ParsedFile> all = uses.needing(harmful);
    all.removeAll(needed);
    return all;
  }

  /** {@return the finding, which says why if it misses the class of a file that is left out} */
  static Diagnostic explain(Diagnostic finding, Set<ParsedFile> leftOut) {
    if (finding.problem() != Problem.TYPE_ARGUMENT) {
      return finding;
    }
    String name = finding.source().text(finding.span());
    return leftOut.stream()
        .filter(file -> ("." + file.namesake()).endsWith("." + name))
        .map(file -> file.source().name())
        .min(Comparator.naturalOrder())
        .map(
            file ->
                finding.with(
                    new Diagnostic.Help(
                        file
                            + " is left out, since it has errors, needs another library,"
                            + " or declares a name that is taken")))
        .orElse(finding);
  }

  /** One more library may not be had, or may change the version of another. */
  private static List<String> librariesOf(ParsedFile file) {
    return file.tree().dumbbells().stream().map(Cst.Dumbbell::coordinate).toList();
  }
}
