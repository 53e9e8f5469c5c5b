package marcel.compiler;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassHierarchyResolver;
import java.lang.classfile.ClassModel;
import java.lang.classfile.constantpool.DynamicConstantPoolEntry;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import marcel.codegen.CompiledClass;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Runs the tree of cases, or those whose path holds the system property {@code marcel.cases}. */
class CasesTest {
  private static final Path ROOT = Path.of("src/test/cases");
  private static final String SELECTION = System.getProperty("marcel.cases", "");
  private static final Compiler COMPILER = Compiler.standard();

  @TestFactory
  List<DynamicTest> cases(@TempDir Path scratch) throws IOException {
    try (Stream<Path> files = Files.walk(ROOT)) {
      List<DynamicTest> tests =
          files
              .filter(file -> name(file).endsWith(".mcl") && name(file).contains(SELECTION))
              .sorted()
              .map(file -> dynamicTest(name(file), file.toUri(), () -> check(file, scratch)))
              .toList();
      assertThat(tests).as("cases whose path holds '%s'", SELECTION).isNotEmpty();
      return tests;
    }
  }

  private static String name(Path file) {
    return ROOT.relativize(file).toString().replace('\\', '/');
  }

  private static void check(Path file, Path scratch) {
    try {
      Case test = Case.read(file);
      Compilation compilation = compile(test);
      if (test.errors().isEmpty()) {
        checkClasses(test, compilation);
        checkWarnings(test, compilation);
        checkRun(test, compilation, scratch);
      } else {
        checkErrors(test, compilation);
      }
    } catch (Exception | AssertionError | LinkageError failure) {
      // Maven's report numbers dynamic tests instead of naming them.
      throw new AssertionError(name(file) + ": " + failure.getMessage(), failure);
    }
  }

  private static Compilation compile(Case test) {
    return COMPILER.withStrict(test.isStrict()).compile(List.of(test.source()));
  }

  private static void checkErrors(Case test, Compilation compilation) {
    checkMarked(test.errors(), compilation, found -> found.severity() == Diagnostic.Severity.ERROR);
    assertThat(compilation.classes()).isEmpty();
  }

  /** A false warning is a fault, so every {@code type-argument} must be marked. */
  private static void checkWarnings(Case test, Compilation compilation) {
    Map<Integer, List<String>> warnings = test.marked("WARNING");
    checkMarked(
        warnings,
        compilation,
        found ->
            !found.isNote()
                && (found.problem() == Problem.TYPE_ARGUMENT
                    || warnings.containsKey(found.line())));
    Map<Integer, List<String>> notes = test.marked("NOTE");
    checkMarked(
        notes,
        compilation,
        found -> found.isNote() && (found.problem() == Problem.TYPE_ARGUMENT || !notes.isEmpty()));
  }

  private static void checkMarked(
      Map<Integer, List<String>> marked, Compilation compilation, Predicate<Diagnostic> counts) {
    Map<Integer, String> reported =
        compilation.diagnostics().stream()
            .filter(counts)
            .collect(groupingBy(Diagnostic::line, mapping(CasesTest::prose, joining("\n"))));
    assertThat(reported.keySet())
        .as("the lines of%n%s", render(compilation))
        .containsExactlyInAnyOrderElementsOf(marked.keySet());
    marked.forEach(
        (line, words) ->
            words.forEach(
                word -> assertThat(reported.get(line)).as("line %d", line).contains(word)));
  }

  /** Leaves out the quoted source line, which has every word of its own marker. */
  private static String prose(Diagnostic diagnostic) {
    return Stream.concat(
            Stream.of(diagnostic.problem().code(), diagnostic.message()),
            diagnostic.hints().stream().map(Diagnostic.Hint::text))
        .collect(joining("\n"));
  }

  private static String render(Compilation compilation) {
    return compilation.diagnostics().stream().map(Diagnostic::render).collect(joining("\n"));
  }

  private static void checkClasses(Case test, Compilation compilation) throws Exception {
    assertThat(compilation.hasErrors()).withFailMessage(() -> render(compilation)).isFalse();
    ClassLoader loader = compilation.load();
    ClassFile format =
        ClassFile.of(
            ClassFile.ClassHierarchyResolverOption.of(
                ClassHierarchyResolver.ofClassLoading(loader)));
    for (CompiledClass type : compilation.classes()) {
      ClassModel model = format.parse(type.bytes());
      assertThat(model.majorVersion()).as("the version of %s", type).isEqualTo(61);
      assertThat(model.constantPool())
          .as("the constants of %s", type)
          .noneMatch(DynamicConstantPoolEntry.class::isInstance);
      assertThat(format.verify(model)).as("the verification of %s", type).isEmpty();
      // Reflection makes the JVM link a class, and so verify it too, without initialising it.
      assertThat(loader.loadClass(type.binaryName()).getDeclaredFields())
          .hasSameSizeAs(model.fields());
    }
    assertThat(compile(test).classes())
        .as("the bytes of a second compilation")
        .isEqualTo(compilation.classes());
  }

  private static void checkRun(Case test, Compilation compilation, Path scratch) throws Exception {
    Run run =
        test.needsOwnProcess()
            ? Run.inOwnProcess(compilation, test, Files.createTempDirectory(scratch, "case"))
            : Run.inThisJvm(compilation, test.arguments(), test.standardInput());
    assertThat(run.exitStatus())
        .as("the exit status, after%n%s", run.standardError())
        .isEqualTo(test.exitStatus());
    assertThat(run.standardOutput()).isEqualToNormalizingNewlines(test.standardOutput());
    test.standardErrorParts().forEach(part -> assertThat(run.standardError()).contains(part));
  }
}
