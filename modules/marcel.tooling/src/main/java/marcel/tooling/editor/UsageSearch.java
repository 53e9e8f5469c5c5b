package marcel.tooling.editor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import marcel.lexer.Source;
import marcel.parser.Cst;

/** One name's declarations and uses, in every program that can see it. */
final class UsageSearch {
  private final Workspace workspace;
  private final Buffers buffers;
  private final Dependents dependents;
  private final SharedNames sharedNames;
  private final Map<Source, CheckedFile> programs = new LinkedHashMap<>();
  private final Map<Source, Cst.File> trees = new HashMap<>();
  private Set<Origin> origins;

  UsageSearch(
      Workspace workspace,
      Buffers buffers,
      CheckedFile home,
      Mention start,
      boolean joinsAccessors) {
    this.workspace = workspace;
    this.buffers = buffers;
    this.dependents = new Dependents(buffers);
    this.sharedNames = new SharedNames(joinsAccessors);
    add(home);
    origins = sharedNames.of(start.origin());
    if (isPrivateToItsFile(start.meaning())) {
      return;
    }
    // A subclass in another file may tie the name to an interface in a third.
    Set<Source> searched = new HashSet<>();
    while (searchFromDeclarations(searched)) {
      origins = sharedNames.of(start.origin());
    }
  }

  static boolean isPrivateToItsFile(Meaning meaning) {
    return meaning instanceof Meaning.OfTypeParameter
        || meaning instanceof Meaning.OfLabel
        || (meaning instanceof Meaning.OfVariable variable
            && variable.role() != Meaning.Role.PARAMETER);
  }

  private boolean searchFromDeclarations(Set<Source> searched) {
    int before = searched.size();
    for (Origin origin : origins) {
      Source file = origin.place().map(Location::source).orElse(null);
      if (file != null && searched.add(file)) {
        dependents.of(treeOf(file)).forEach(this::include);
      }
    }
    return searched.size() > before;
  }

  /**
   * Adds the programs near {@code file} that hold a word, which a class of that name could take.
   */
  void includeHoldersOf(String word, Source file) {
    for (Source other : dependents.around(treeOf(file))) {
      if (Dependents.hasWord(other, word)) {
        include(other);
      }
    }
  }

  private void include(Source source) {
    if (!programs.containsKey(source)) {
      add(workspace.checkOnce(buffers, source));
    }
  }

  private void add(CheckedFile program) {
    programs.put(program.source(), program);
    program.trees().forEach(tree -> trees.put(tree.source(), tree));
    sharedNames.addAll(program);
  }

  Cst.File treeOf(Source source) {
    return Objects.requireNonNull(trees.get(source));
  }

  Set<Origin> origins() {
    return origins;
  }

  List<CheckedFile> programs() {
    return List.copyOf(programs.values());
  }

  boolean isComplete() {
    return dependents.isComplete();
  }

  /** {@return the mentions, in reading order; a place may have several} */
  List<Mention> mentions() {
    List<Mention> found = new ArrayList<>();
    for (CheckedFile program : programs.values()) {
      for (Source source : program.sources()) {
        for (Mention mention : program.mentionsIn(source).all()) {
          if (origins.contains(mention.origin())) {
            found.add(mention);
          }
        }
      }
    }
    found.sort(Comparator.comparing(Mention::place, Location.READING_ORDER));
    return found;
  }
}
