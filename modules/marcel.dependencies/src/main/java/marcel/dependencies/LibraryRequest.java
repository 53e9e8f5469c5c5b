package marcel.dependencies;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import marcel.lexer.Diagnosed;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.lexer.Source;
import marcel.lexer.Span;
import marcel.parser.Cst;

/** Works out the {@link RequiredLibraries} of some files, once. */
final class LibraryRequest {
  private record Line(Source source, Span span) {
    Diagnostic report(Diagnostic.Severity severity, String message) {
      return new Diagnostic(severity, Problem.DEPENDENCY, source, span, message, List.of());
    }
  }

  private final List<Coordinate> earlier;
  private final List<Cst.File> files;
  private final Dumbbell dumbbell;
  private final List<Coordinate> coordinates;
  private final Map<Coordinate, Line> lines = new HashMap<>();
  private final List<Diagnostic> findings = new ArrayList<>();
  private Resolution pulled = Resolution.EMPTY;
  private boolean lacksJacksonParts;

  LibraryRequest(List<Coordinate> earlier, List<Cst.File> files, Dumbbell dumbbell) {
    this.earlier = earlier;
    this.files = files;
    this.dumbbell = dumbbell;
    this.coordinates = new ArrayList<>(earlier);
  }

  Diagnosed<RequiredLibraries> resolve() {
    boolean areValid = true;
    for (Cst.File file : files) {
      for (Cst.Dumbbell written : file.dumbbells()) {
        areValid &= add(written.coordinate(), new Line(file.source(), written.span()));
      }
    }
    if (areValid && !coordinates.isEmpty()) {
      pull();
    }
    List<Path> bundled = bundledJars();
    List<Path> jars = new ArrayList<>(pulled.jars());
    jars.addAll(bundled);
    return new Diagnosed<>(
        new RequiredLibraries(
            List.copyOf(coordinates), List.copyOf(jars), pulled.isChanging() || lacksJacksonParts),
        findings);
  }

  /** {@return whether the text is a coordinate} */
  private boolean add(String text, Line line) {
    try {
      Coordinate coordinate = Coordinate.parse(text);
      Optional<Coordinate> rival = Dumbbell.sameLibraryIn(coordinate, coordinates);
      if (rival.isEmpty()) {
        coordinates.add(coordinate);
        lines.put(coordinate, line);
      } else if (!rival.get().version().equals(coordinate.version())) {
        warn(line, rival.get() + " is asked for first, so this version is not used");
      }
      return true;
    } catch (PullFailure failure) {
      findings.add(line.report(Diagnostic.Severity.ERROR, failure.getMessage()));
      return false;
    }
  }

  private void pull() {
    try {
      pulled = dumbbell.resolve(coordinates);
      if (!lines.isEmpty()) {
        keepVersionsOf(dumbbell.resolve(earlier));
      }
    } catch (PullFailure failure) {
      Line line = failure.culprit().map(lines::get).orElse(firstLine());
      findings.add(line.report(Diagnostic.Severity.ERROR, failure.getMessage()));
    }
  }

  /** A shell cannot unload a library, whichever version Maven's rules now choose. */
  private void keepVersionsOf(Resolution loaded) {
    List<Coordinate> inUse = loaded.libraries().stream().map(Library::coordinate).toList();
    for (Coordinate old : inUse) {
      for (Library library : pulled.libraries()) {
        Coordinate wanted = library.coordinate();
        if (wanted.isSameLibrary(old) && !wanted.equals(old)) {
          warn(firstLine(), old + " is loaded already, so " + wanted + " is not used; see :reset");
        }
      }
    }
    coordinates.replaceAll(
        asked ->
            lines.containsKey(asked) ? Dumbbell.sameLibraryIn(asked, inUse).orElse(asked) : asked);
  }

  /** It may pull more, where a bundled jar of Jackson would not fit a pulled one. */
  private List<Path> bundledJars() {
    Set<BundledLibrary> named = EnumSet.noneOf(BundledLibrary.class);
    for (Cst.File file : files) {
      named.addAll(BundledLibrary.namedIn(file.source()));
    }
    List<Path> bundled = BundledLibrary.jarsOf(named, pulled.jars());
    List<Coordinate> parts =
        bundled.isEmpty() ? List.of() : JacksonVersions.replacing(bundled, pulled);
    if (parts.isEmpty()) {
      return bundled;
    }
    List<Coordinate> matching = new ArrayList<>(coordinates);
    matching.addAll(parts);
    try {
      pulled = dumbbell.resolve(matching);
      coordinates.addAll(parts);
      return BundledLibrary.jarsOf(named, pulled.jars());
    } catch (PullFailure failure) {
      lacksJacksonParts = true;
      warn(
          firstLine(),
          "the bundled parts of Jackson are used beside another version: " + failure.getMessage());
      return bundled;
    }
  }

  /** Where a finding goes that belongs to no one line. */
  private Line firstLine() {
    for (Cst.File file : files) {
      if (!file.dumbbells().isEmpty()) {
        return new Line(file.source(), file.dumbbells().getFirst().span());
      }
    }
    return new Line(files.getFirst().source(), new Span(0, 0));
  }

  private void warn(Line line, String message) {
    findings.add(line.report(Diagnostic.Severity.WARNING, message));
  }
}
