package marcel.maven;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import marcel.maven.worker.Dependency;
import marcel.maven.worker.Job;
import marcel.maven.worker.Result;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;

/** Brings the classes of one source set up to date: all are compiled again, or none. */
final class Build {
  private final SourceSet set;
  private final ClassFolder output;
  private final BuildRecords records;
  private final Log log;

  Build(SourceSet set, BuildRecords records, Log log) {
    this.set = set;
    this.output = new ClassFolder(set.output());
    this.records = records;
    this.log = log;
  }

  /** Deletes what the last build wrote. */
  void undo() throws IOException {
    records.takeOver(output);
    records.undo(output);
  }

  void run(
      List<Path> sources,
      List<Dependency> dependencies,
      int release,
      boolean isStrict,
      Compiler compiler)
      throws IOException, MojoFailureException {
    Job job = new Job(names(sources), names(set.classPath()), dependencies, release, isStrict);
    BuildRecord last = records.takeOver(output);
    if (last.outputs().equals(outputs(last.classes()))
        && last.inputs().equals(inputs(job, compiler, last.classes()))) {
      log.info("Nothing to compile - all Marcel classes are up to date");
      return;
    }
    // The output is on the class path, where the class of a deleted source would still be found.
    records.undo(output);
    // Taken first, so that an edit made while compiling shows in the next build.
    String inputs = inputs(job, compiler, List.of());
    log.info("Compiling " + count(sources.size(), "Marcel source file") + " to " + set.output());
    Result result = compiler.compile(job);
    report(result);
    List<String> classes = List.copyOf(result.classes().keySet());
    requireVacant(classes);
    // A build that is killed while writing still knows which classes are its own.
    records.write(inputs, "", classes);
    output.write(result.classes());
    records.write(inputs, outputs(classes), classes);
  }

  private String inputs(Job job, Compiler compiler, List<String> ownClasses) throws IOException {
    Fingerprint fingerprint = new Fingerprint();
    compiler.identify(fingerprint);
    fingerprint.add(job.toString());
    for (String source : job.sources()) {
      fingerprint.addFile(Path.of(source));
    }
    Set<Path> own = Set.copyOf(output.filesOf(ownClasses));
    for (Path entry : set.classPath()) {
      fingerprint.addTree(entry, own);
    }
    return fingerprint.finish();
  }

  private String outputs(List<String> classes) throws IOException {
    Fingerprint fingerprint = new Fingerprint();
    for (Path file : output.filesOf(classes)) {
      fingerprint.addFile(file);
    }
    return fingerprint.finish();
  }

  private void report(Result result) throws MojoFailureException {
    for (Result.Finding finding : result.findings()) {
      finding.lines().forEach(finding.isError() ? log::error : log::warn);
    }
    if (result.errors() > 0) {
      throw new MojoFailureException(
          "Marcel compilation failed with " + count(result.errors(), "error") + ", shown above");
    }
  }

  private void requireVacant(List<String> classes) throws IOException, MojoFailureException {
    for (String name : classes) {
      if (output.holdsForeign(name)) {
        throw new MojoFailureException(
            ("Marcel sources define %s, but another compiler has put a class of that name in %s."
                    + " Rename one of the two; if the other's source is gone, run mvn clean")
                .formatted(name, set.output()));
      }
    }
  }

  private static List<String> names(List<Path> paths) {
    return paths.stream().map(Path::toString).toList();
  }

  private static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
