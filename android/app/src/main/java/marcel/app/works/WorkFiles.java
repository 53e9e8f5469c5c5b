package marcel.app.works;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import marcel.app.output.Ending;
import marcel.app.storage.FileNames;
import marcel.app.storage.Folders;
import marcel.app.storage.JsonFile;
import marcel.app.storage.ScriptText;
import marcel.app.threads.Background;

/** A folder for each work, with a file for it and one for each run, so that damage stays small. */
final class WorkFiles {
  static final int MOST_RUNS = 10;

  private static final String WORK = "work.json";
  private static final Pattern NUMBER = Pattern.compile("[1-9][0-9]{0,8}");
  private static final Ending CUT_SHORT =
      new Ending(Ending.Kind.STOPPED, "Android ended the app, or the phone was turned off.");

  private final Folders folders;
  private final Map<Integer, Work> lastWritten = new HashMap<>();

  WorkFiles(Folders folders) {
    this.folders = folders;
  }

  /** {@return all the works} It is for a new process, in which no earlier run can still go on. */
  List<StoredWork> readAll() {
    List<StoredWork> works = new ArrayList<>();
    for (int id : numbers(folders.works(), "")) {
      File file = new File(folder(id), WORK);
      try {
        works.add(withRuns(JsonFile.read(file, json -> WorkFormat.decodeWork(id, json))));
      } catch (NoSuchFileException _) {
        // It was being made or deleted.
      } catch (IOException e) {
        works.add(new StoredWork.Damaged(id, Background.reason(e), textOf(file)));
      }
    }
    return works;
  }

  private StoredWork withRuns(Work work) {
    List<Run> runs = new ArrayList<>();
    int damaged = 0;
    for (int number : numbers(runs(work.id()), ".json").reversed()) {
      try {
        Run run = JsonFile.read(run(work.id(), number), json -> WorkFormat.decodeRun(number, json));
        Optional<Ending> ending = Optional.of(run.ending().orElse(CUT_SHORT));
        runs.add(new Run(number, run.start(), run.duration(), ending, run.log()));
      } catch (IOException _) {
        damaged++;
      }
    }
    return new StoredWork.Intact(work, runs, damaged);
  }

  private static String textOf(File file) {
    try {
      String text = new String(Files.readAllBytes(file.toPath()), UTF_8);
      return text.substring(0, Math.min(text.length(), 2 * ScriptText.MOST_CHARACTERS));
    } catch (IOException _) {
      return "";
    }
  }

  /** {@return the work as it was stored: a new one gets a number that no folder has} */
  Work write(Work given) throws IOException {
    List<Integer> taken = numbers(folders.works(), "");
    Work work = given.id() != 0 ? given : given.withId(taken.isEmpty() ? 1 : taken.getLast() + 1);
    JsonFile.write(new File(folder(work.id()), WORK), json -> WorkFormat.encode(work, json));
    lastWritten.put(work.id(), work);
    return work;
  }

  /** Stores when a work was last due, unless an edit of it has been stored meanwhile. */
  void writeLastDue(Work work) throws IOException {
    Work stored = lastWritten.getOrDefault(work.id(), work);
    if (stored.withLastDue(work.lastDue()).equals(work)) {
      write(work);
    }
  }

  void write(int id, Run run) throws IOException {
    JsonFile.write(run(id, run.number()), json -> WorkFormat.encode(run, json));
    for (int number : numbers(runs(id), ".json")) {
      if (number <= run.number() - MOST_RUNS) {
        Files.delete(run(id, number).toPath());
      }
    }
  }

  /** The work's own file goes first, which ends it in one step. */
  void delete(int id) throws IOException {
    Files.deleteIfExists(new File(folder(id), WORK).toPath());
    try (Stream<Path> rest = Files.walk(folder(id).toPath())) {
      for (Path file : rest.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }

  private static List<Integer> numbers(File folder, String ending) {
    return Folders.list(folder, ending).stream()
        .map(file -> FileNames.stem(file.getName(), ending))
        .filter(name -> NUMBER.matcher(name).matches())
        .map(Integer::valueOf)
        .sorted()
        .toList();
  }

  private File folder(int id) {
    return new File(folders.works(), Integer.toString(id));
  }

  private File runs(int id) {
    return new File(folder(id), "runs");
  }

  private File run(int id, int number) {
    return new File(runs(id), number + ".json");
  }
}
