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
import org.jspecify.annotations.Nullable;

/**
 * What source files add to the class path. Every tool asks here.
 *
 * @param coordinates those of the {@code dumbbell} lines, after any that were pulled earlier
 * @param jars the pulled ones, then the bundled ones, to follow the user's own class path
 * @param isChanging whether another day may give other jars
 */
public record RequiredLibraries(List<Coordinate> coordinates, List<Path> jars, boolean isChanging) {
  private record Line(Source source, Span span) {
    Diagnostic report(Diagnostic.Severity severity, String message) {
      return new Diagnostic(severity, Problem.DEPENDENCY, source, span, message, List.of());
    }
  }

  /** {@return the needs of files that are compiled together} A failure is an error at its line. */
  public static Diagnosed<RequiredLibraries> of(List<Cst.File> files, Dumbbell dumbbell) {
    return of(List.of(), files, dumbbell);
  }

  /** {@return the same in a shell, where {@code earlier} coordinates are already in use} */
  public static Diagnosed<RequiredLibraries> of(
      List<Coordinate> earlier, List<Cst.File> files, Dumbbell dumbbell) {
    List<Coordinate> coordinates = new ArrayList<>(earlier);
    List<Diagnostic> findings = new ArrayList<>();
    Map<Coordinate, Line> lines = new HashMap<>();
    Line first = null;
    boolean areValid = true;
    for (Cst.File file : files) {
      for (Cst.Dumbbell written : file.dumbbells()) {
        Line line = new Line(file.source(), written.span());
        first = first == null ? line : first;
        try {
          Coordinate coordinate = Coordinate.parse(written.coordinate());
          Optional<Coordinate> rival = Dumbbell.sameLibraryIn(coordinate, coordinates);
          if (rival.isEmpty()) {
            coordinates.add(coordinate);
            lines.put(coordinate, line);
          } else if (!rival.get().version().equals(coordinate.version())) {
            findings.add(
                line.report(
                    Diagnostic.Severity.WARNING,
                    rival.get() + " is asked for first, so this version is not used"));
          }
        } catch (PullFailure failure) {
          findings.add(line.report(Diagnostic.Severity.ERROR, failure.getMessage()));
          areValid = false;
        }
      }
    }

    Resolution pulled = Resolution.EMPTY;
    if (areValid && !coordinates.isEmpty()) {
      try {
        pulled = dumbbell.resolve(coordinates);
        if (!lines.isEmpty()) {
          Resolution loaded = dumbbell.resolve(earlier);
          for (String remark : remarksOnLoaded(loaded, pulled)) {
            findings.add(fallback(first, files).report(Diagnostic.Severity.WARNING, remark));
          }
          List<Coordinate> inUse = loaded.libraries().stream().map(Library::coordinate).toList();
          coordinates.replaceAll(
              asked ->
                  lines.containsKey(asked)
                      ? Dumbbell.sameLibraryIn(asked, inUse).orElse(asked)
                      : asked);
        }
      } catch (PullFailure failure) {
        Line line = failure.culprit().map(lines::get).orElse(fallback(first, files));
        findings.add(line.report(Diagnostic.Severity.ERROR, failure.getMessage()));
      }
    }

    Set<BundledLibrary> named = EnumSet.noneOf(BundledLibrary.class);
    for (Cst.File file : files) {
      named.addAll(BundledLibrary.namedIn(file.source()));
    }
    List<Path> bundled = BundledLibrary.jarsOf(named, pulled.jars());
    List<Coordinate> parts =
        bundled.isEmpty() ? List.of() : JacksonVersions.replacing(bundled, pulled);
    boolean lacksParts = false;
    if (!parts.isEmpty()) {
      List<Coordinate> matching = new ArrayList<>(coordinates);
      matching.addAll(parts);
      try {
        pulled = dumbbell.resolve(matching);
        coordinates = matching;
        bundled = BundledLibrary.jarsOf(named, pulled.jars());
      } catch (PullFailure failure) {
        lacksParts = true;
        findings.add(
            fallback(first, files)
                .report(
                    Diagnostic.Severity.WARNING,
                    "the bundled parts of Jackson are used beside another version: "
                        + failure.getMessage()));
      }
    }
    List<Path> jars = new ArrayList<>(pulled.jars());
    jars.addAll(bundled);
    return new Diagnosed<>(
        new RequiredLibraries(
            List.copyOf(coordinates), List.copyOf(jars), pulled.isChanging() || lacksParts),
        findings);
  }

  /** A shell cannot unload a library, whichever version Maven's rules now choose. */
  private static List<String> remarksOnLoaded(Resolution loaded, Resolution chosen) {
    List<String> remarks = new ArrayList<>();
    for (Library old : loaded.libraries()) {
      for (Library library : chosen.libraries()) {
        Coordinate wanted = library.coordinate();
        if (wanted.isSameLibrary(old.coordinate()) && !wanted.equals(old.coordinate())) {
          remarks.add(
              old.coordinate() + " is loaded already, so " + wanted + " is not used; see :reset");
        }
      }
    }
    return remarks;
  }

  private static Line fallback(@Nullable Line first, List<Cst.File> files) {
    return first == null ? new Line(files.getFirst().source(), new Span(0, 0)) : first;
  }

  /** {@return the whole class path} */
  public List<Path> after(List<Path> classPath) {
    List<Path> all = new ArrayList<>(classPath);
    all.addAll(jars);
    return all;
  }
}
