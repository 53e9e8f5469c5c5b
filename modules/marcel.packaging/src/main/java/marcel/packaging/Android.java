package marcel.packaging;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import marcel.codegen.outline.Outline;
import marcel.lexer.Diagnostic;
import marcel.packaging.android.Floor;
import marcel.packaging.android.Linker;
import marcel.packaging.android.Report;
import marcel.packaging.contents.RuntimeLibrary;
import marcel.semantic.ClassLookup;
import marcel.semantic.ClassPath;

/** Holds an application to the Java API that Android 11 has. */
public final class Android {
  private Android() {}

  /**
   * {@return an error for each reference of the application's own classes that Android 11 lacks, by
   * source and then by position}
   */
  public static List<Diagnostic> check(Application application) throws PackagingException {
    List<Outline> classes =
        application.classes().stream().map(type -> Outline.of(type.bytes()).orElseThrow()).toList();
    try (Floor floor = Floor.open();
        ClassPath runtime = ClassPath.open(RuntimeLibrary.locate().paths());
        ClassPath classPath = ClassPath.open(application.classPath())) {
      ClassLookup libraries = runtime.or(classPath);
      Linker linker = new Linker(floor, classes, libraries);
      Report report = new Report(application.sources());
      for (Outline type : classes) {
        linker.gapsIn(type).forEach(gap -> report.add(type, gap));
      }
      return report.diagnostics();
    } catch (IOException | UncheckedIOException e) {
      throw new PackagingException("cannot check for Android: " + e.getMessage(), e);
    }
  }
}
