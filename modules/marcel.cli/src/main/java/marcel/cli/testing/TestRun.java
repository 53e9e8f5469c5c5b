package marcel.cli.testing;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import marcel.cli.build.Build;
import marcel.cli.build.CompiledProgram;
import marcel.cli.build.PreparedBuild;
import marcel.cli.build.SourceFile;
import marcel.cli.cache.CompiledScript;
import marcel.cli.process.CommonPoolThreads;
import marcel.cli.terminal.CommandFailure;
import marcel.cli.terminal.Terminal;
import marcel.cli.testing.engine.TestEngine;
import marcel.lexer.Source;
import marcel.parser.Cst;
import marcel.parser.Parser;

/**
 * One run of {@code marcl test}. Each file is a program of its own, so two may declare the same
 * names, and one that does not compile stops no other.
 *
 * @param build its files are those that the user named, which may be none
 * @param filters the value of each {@code --filter}
 * @param xmlFile where to write a JUnit XML report
 */
public record TestRun(Build build, List<String> filters, Optional<String> xmlFile) {
  /** Fails unless some test was found, and none failed. */
  public void run(Terminal terminal) throws CommandFailure {
    TestReport report = new TestReport(terminal, xmlFile);
    List<String> files = TestFiles.named(build.files(), terminal);
    PreparedBuild prepared = PreparedBuild.of(build.forTests(files), terminal);
    JUnitLoader junit = new JUnitLoader();
    TestEngine engine = junit.engine();
    try (ExitWatch _ = new ExitWatch(report, terminal)) {
      for (String file : files) {
        report.startFile(file);
        try {
          runFile(compile(file, prepared, terminal), junit, engine, report);
        } catch (CommandFailure failed) {
          report.rejected(failed.withoutNotes());
        }
        if (filters.isEmpty() && !report.hasResultsInFile()) {
          terminal.warn(file + " has no test");
        }
      }
    }
    report.finish();
    if (report.isEmpty()) {
      throw CommandFailure.failed(
          filters.isEmpty() ? "no test found" : "no test matches the filter");
    }
    if (report.hasFailures()) {
      throw CommandFailure.failed("a test failed").silenced();
    }
  }

  private static CompiledProgram compile(String file, PreparedBuild prepared, Terminal terminal)
      throws CommandFailure {
    Source source = SourceFile.read(file, terminal.resolve(file));
    CompiledProgram program = prepared.forFile(file).compileScript(source);
    terminal.show(Terminal.withoutNotes(program.warnings()));
    return program;
  }

  private void runFile(
      CompiledProgram program, JUnitLoader junit, TestEngine engine, TestReport report) {
    CompiledScript script = program.toScript();
    ClassLoader loader = junit.loaderOf(script);
    Thread.currentThread().setContextClassLoader(loader);
    CommonPoolThreads.use(loader);
    for (String name : topLevelClasses(program.given().getFirst(), script)) {
      TestReport.Group group = report.startClass(name, script);
      try {
        for (Class<?> type : withStaticMembers(Class.forName(name, false, loader))) {
          engine.run(type, new NameFilter(filters), report.startClass(type.getName(), script));
        }
      } catch (ClassNotFoundException | LinkageError | RuntimeException e) {
        group.failed(e);
      }
    }
  }

  /** A sibling's classes are left out: if it is a test file, it has its own turn. */
  private static List<String> topLevelClasses(Source source, CompiledScript script) {
    List<String> names = new ArrayList<>();
    if (!script.mainClass().isEmpty()) {
      names.add(script.mainClass());
    }
    Cst.File tree = Parser.parse(source).artifact();
    String prefix = tree.packageName() == null ? "" : tree.packageName().text() + ".";
    for (Cst.Item item : tree.items()) {
      if (item instanceof Cst.ClassDeclaration type) {
        names.add(prefix + type.name().text());
      }
    }
    return names;
  }

  private static List<Class<?>> withStaticMembers(Class<?> type) {
    List<Class<?>> all = new ArrayList<>(List.of(type));
    Arrays.stream(type.getDeclaredClasses())
        .filter(member -> Modifier.isStatic(member.getModifiers()))
        .sorted(Comparator.comparing(Class::getName))
        .forEach(member -> all.addAll(withStaticMembers(member)));
    return all;
  }
}
