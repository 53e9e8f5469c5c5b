package marcel.compiler.project;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import marcel.lexer.Source;
import org.jspecify.annotations.Nullable;

/** Finds the sibling that declares a class. Each name is searched for once. */
final class SiblingSearch {
  private final List<ParsedFile> given;
  private final Siblings siblings;
  private final Map<String, Optional<ParsedFile>> results = new HashMap<>();
  private @Nullable List<Siblings.Place> places;

  SiblingSearch(List<ParsedFile> given, Siblings siblings) {
    this.given = given;
    this.siblings = siblings;
  }

  Optional<ParsedFile> find(String binaryName) {
    return results.computeIfAbsent(binaryName, this::search);
  }

  private Optional<ParsedFile> search(String binaryName) {
    for (Siblings.Place place : places()) {
      Optional<Source> source = siblings.find(place, binaryName);
      if (source.isPresent()) {
        ParsedFile file = new ParsedFile(source.get());
        // A file that merely has the name, such as a script called String.mcl, is unrelated.
        if (file.classes().contains(binaryName)) {
          return Optional.of(file);
        }
      }
    }
    return Optional.empty();
  }

  /** What lies beside any given file comes before what lies beside the target of a link. */
  private List<Siblings.Place> places() {
    if (places == null) {
      List<Siblings.Place> own = new ArrayList<>();
      List<Siblings.Place> ofTargets = new ArrayList<>();
      Set<List<String>> seen = new HashSet<>();
      for (ParsedFile file : given) {
        List<Siblings.Place> into = own;
        for (String folder : siblings.foldersOf(file.source())) {
          into.add(new Siblings.Place(folder, file.packageName()));
          into = ofTargets;
        }
      }
      own.addAll(ofTargets);
      own.removeIf(place -> !seen.add(List.of(place.folder(), place.packageName())));
      places = own;
    }
    return places;
  }
}
