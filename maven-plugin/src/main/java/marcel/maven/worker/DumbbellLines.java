package marcel.maven.worker;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import marcel.lexer.Source;
import marcel.maven.worker.Result.Finding;
import marcel.parser.Cst;

/**
 * Holds {@code dumbbell} lines to the pom. They fetch nothing here: a library that the pom does not
 * name would be missing from the tests, and from every project that depends on this one.
 */
final class DumbbellLines {
  private DumbbellLines() {}

  static List<Finding> check(Cst.File file, List<Dependency> provided) {
    List<Finding> findings = new ArrayList<>();
    for (Cst.Dumbbell line : file.dumbbells()) {
      check(file.source(), line, provided).ifPresent(findings::add);
    }
    return findings;
  }

  private static Optional<Finding> check(
      Source source, Cst.Dumbbell line, List<Dependency> provided) {
    String[] parts = line.coordinate().strip().split(":", -1);
    if (parts.length < 3 || parts.length > 4 || List.of(parts).contains("")) {
      String message = "'" + line.coordinate() + "' is not of the form group:artifact:version";
      return Optional.of(
          new Finding(true, List.of(MavenMessages.at(source, line.span(), message))));
    }
    Dependency wanted = new Dependency(parts[0], parts[1], parts[2]);
    if (provided.contains(wanted)) {
      return Optional.empty();
    }
    Optional<Dependency> other = provided.stream().filter(wanted::isSameLibrary).findFirst();
    if (other.isPresent()) {
      String message =
          "the pom's version of %s, %s, is used instead of %s"
              .formatted(wanted.artifact(), other.get().version(), wanted.version());
      return Optional.of(
          new Finding(false, List.of(MavenMessages.at(source, line.span(), message))));
    }
    String message =
        "'dumbbell' fetches nothing in a Maven build, and the pom lacks " + line.coordinate();
    return Optional.of(
        new Finding(
            true,
            List.of(
                MavenMessages.at(source, line.span(), message),
                MavenMessages.help("add " + wanted.toXml()))));
  }
}
