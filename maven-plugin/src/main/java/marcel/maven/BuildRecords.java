package marcel.maven;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * The records of one goal, as one of its executions sees them. Each is named after the execution
 * that last built its sources, and passes to the next that does: {@code mvn marcel:compile} and
 * {@code mvn package} build the same sources under two ids.
 *
 * @param execution the id of this execution
 * @param sources the same text for every execution that has the same source folder
 */
record BuildRecords(Path folder, String execution, String sources) {
  private static final String ENDING = ".lst";
  private static final String ON_THE_COMMAND_LINE = "default-cli" + ENDING;

  /** {@return the last record of these sources, which is now this execution's} */
  BuildRecord takeOver(ClassFolder output) throws IOException {
    for (Path other : others()) {
      String theirs = BuildRecord.read(other).sources();
      // A record of the first format does not say what its sources were.
      if (theirs.isEmpty() ? other.endsWith(ON_THE_COMMAND_LINE) : theirs.equals(sources)) {
        undo(output);
        Files.move(other, own(), ATOMIC_MOVE);
      }
    }
    return BuildRecord.read(own());
  }

  /** Deletes this execution's record and classes. */
  void undo(ClassFolder output) throws IOException {
    output.delete(BuildRecord.read(own()).classes());
    Files.deleteIfExists(own());
  }

  /**
   * A class whose source has moved here from another execution is no longer that one's to delete.
   */
  void write(String inputs, String outputs, List<String> classes) throws IOException {
    new BuildRecord(sources, inputs, outputs, classes).write(own());
    Set<String> taken = Set.copyOf(classes);
    for (Path other : others()) {
      BuildRecord theirs = BuildRecord.read(other);
      List<String> rest = new ArrayList<>(theirs.classes());
      if (rest.removeAll(taken)) {
        new BuildRecord(theirs.sources(), theirs.inputs(), "", rest).write(other);
      }
    }
  }

  private Path own() {
    return folder.resolve(execution + ENDING);
  }

  private List<Path> others() throws IOException {
    List<Path> files = new ArrayList<>(FileTree.files(folder));
    files.removeIf(file -> file.equals(own()) || !file.toString().endsWith(ENDING));
    return files;
  }
}
