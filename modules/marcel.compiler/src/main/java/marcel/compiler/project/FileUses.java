package marcel.compiler.project;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import marcel.semantic.Analysis;
import marcel.semantic.Index;
import marcel.semantic.symbol.ClassSymbol;

/** Which files name which siblings, as the checker understood the names. */
final class FileUses {
  private final Map<ParsedFile, List<ParsedFile>> named = new HashMap<>();
  private final Map<ParsedFile, List<ParsedFile>> needed = new HashMap<>();
  private final Map<ParsedFile, List<ParsedFile>> neededBy = new HashMap<>();
  private final Map<ParsedFile, List<ParsedFile>> borrowedFrom = new HashMap<>();

  FileUses(List<ParsedFile> given, List<ParsedFile> siblings, Analysis analysis) {
    Map<String, ParsedFile> homes = new HashMap<>();
    for (ParsedFile sibling : siblings) {
      sibling.classes().forEach(name -> homes.putIfAbsent(name, sibling));
    }
    for (List<ParsedFile> files : List.of(given, siblings)) {
      for (ParsedFile user : files) {
        for (Index.Reference reference : analysis.index().references(user.source())) {
          if (reference.symbol() instanceof ClassSymbol type) {
            String name = outermost(type, analysis).binaryName();
            ParsedFile home = homes.get(name);
            if (home != null) {
              add(user, home, name, user.names().isInTypeArgument(reference.span()));
            }
          }
        }
      }
    }
  }

  private static ClassSymbol outermost(ClassSymbol type, Analysis analysis) {
    var info = analysis.program().symbols().find(type);
    return info == null || info.outer() == null ? type : outermost(info.outer(), analysis);
  }

  private void add(ParsedFile user, ParsedFile home, String className, boolean isTypeArgument) {
    boolean isNamesake = className.equals(home.namesake());
    if (isNamesake) {
      link(named, user, home);
    }
    if (!isTypeArgument) {
      link(isNamesake ? needed : borrowedFrom, user, home);
      link(neededBy, home, user);
    }
  }

  private static void link(Map<ParsedFile, List<ParsedFile>> links, ParsedFile a, ParsedFile b) {
    links.computeIfAbsent(a, _ -> new ArrayList<>()).add(b);
  }

  /** {@return these files, the siblings that they name, those that they name, and so on} */
  Set<ParsedFile> namedFrom(Collection<ParsedFile> files) {
    return reached(files, named);
  }

  /** {@return the same, where a name inside a type argument does not count} */
  Set<ParsedFile> neededFrom(Collection<ParsedFile> files) {
    return reached(files, needed);
  }

  /** {@return these files, and all that cannot do without one of them} */
  Set<ParsedFile> needing(Collection<ParsedFile> files) {
    return reached(files, neededBy);
  }

  /** {@return the siblings of which a file uses a class that they are not named after} */
  List<ParsedFile> borrowedFromBy(ParsedFile user) {
    return borrowedFrom.getOrDefault(user, List.of());
  }

  private static Set<ParsedFile> reached(
      Collection<ParsedFile> start, Map<ParsedFile, List<ParsedFile>> links) {
    Set<ParsedFile> reached = new HashSet<>();
    Deque<ParsedFile> pending = new ArrayDeque<>(start);
    while (!pending.isEmpty()) {
      ParsedFile next = pending.remove();
      if (reached.add(next)) {
        pending.addAll(links.getOrDefault(next, List.of()));
      }
    }
    return reached;
  }
}
