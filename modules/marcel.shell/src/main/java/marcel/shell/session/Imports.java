package marcel.shell.session;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import marcel.compiler.host.SyntaxNodes;
import marcel.parser.Cst;
import marcel.parser.Printer;
import org.jspecify.annotations.Nullable;

/** The imports that last. One of a type replaces an earlier one of the same simple name. */
final class Imports {
  private final Map<String, Cst.Import> clauses = new LinkedHashMap<>();

  /** {@return the simple name of the one type that the clause imports, if it is of that kind} */
  static @Nullable String typeName(Cst.Import clause) {
    return clause.kind() != Cst.ImportKind.TYPE
        ? null
        : (clause.alias() == null ? clause.name().last() : clause.alias()).text();
  }

  /** {@return the first name of what is imported, which may be a class of the session} */
  static String root(Cst.Import clause) {
    return clause.name().parts().getFirst().text();
  }

  static String text(Cst.Import clause) {
    return Printer.print(clause).strip();
  }

  void add(Cst.Import clause) {
    Cst.Name alias = clause.alias() == null ? null : SyntaxNodes.name(clause.alias().text());
    Cst.Import moved =
        new Cst.Import(
            clause.kind(), SyntaxNodes.dotted(clause.name().text()), alias, SyntaxNodes.START);
    clauses.put(keyOf(clause), moved);
  }

  void remove(Cst.Import clause) {
    clauses.remove(keyOf(clause));
  }

  boolean hasType(String simpleName) {
    return clauses.containsKey(simpleName);
  }

  /** {@return whether the clause gives another type the name of an imported one} */
  boolean isReplacedBy(Cst.Import clause) {
    Cst.Import earlier = clauses.get(keyOf(clause));
    return earlier != null && !earlier.name().text().equals(clause.name().text());
  }

  void removeType(String simpleName) {
    clauses.remove(simpleName);
  }

  private static String keyOf(Cst.Import clause) {
    String type = typeName(clause);
    return type != null ? type : clause.kind() + " " + clause.name().text();
  }

  List<Cst.Import> all() {
    return new ArrayList<>(clauses.values());
  }
}
