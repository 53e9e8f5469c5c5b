package marcel.compiler;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import marcel.codegen.CompiledClass;

/** What a script did when it was run as the {@code java} command would run it. */
record Run(int exitStatus, String standardOutput, String standardError) {
  /** Only there to end a runaway loop. */
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  static Run of(Compilation compilation) throws Exception {
    return inThisJvm(compilation, List.of(), new byte[0]);
  }

  static Run inThisJvm(Compilation compilation, List<String> arguments, byte[] input)
      throws Exception {
    ClassLoader loader = compilation.load();
    Method main =
        loader.loadClass(compilation.scripts().getFirst()).getMethod("main", String[].class);
    AtomicInteger status = new AtomicInteger(1);
    Thread thread = new Thread(() -> status.set(invoke(main, arguments)), "main");
    thread.setContextClassLoader(loader);
    thread.setDaemon(true);

    ByteArrayOutputStream output = new ByteArrayOutputStream();
    ByteArrayOutputStream error = new ByteArrayOutputStream();
    InputStream realInput = System.in;
    PrintStream realOutput = System.out;
    PrintStream realError = System.err;
    System.setIn(new ByteArrayInputStream(input));
    System.setOut(new PrintStream(output, true, UTF_8));
    System.setErr(new PrintStream(error, true, UTF_8));
    try {
      thread.start();
      if (!thread.join(PATIENCE)) {
        throw new AssertionError("the script does not end");
      }
    } finally {
      System.setIn(realInput);
      System.setOut(realOutput);
      System.setErr(realError);
    }
    return new Run(status.get(), output.toString(UTF_8), error.toString(UTF_8));
  }

  @SuppressWarnings("CatchAndPrintStackTrace") // Cases check the trace on standard error.
  private static int invoke(Method main, List<String> arguments) {
    try {
      main.invoke(null, (Object) arguments.toArray(String[]::new));
      return 0;
    } catch (InvocationTargetException e) {
      e.getCause().printStackTrace();
      return 1;
    } catch (IllegalAccessException e) {
      throw new LinkageError("main is not public", e);
    }
  }

  static Run inOwnProcess(Compilation compilation, Case test, Path scratch) throws Exception {
    Path classes = write(compilation, scratch.resolve("classes"));
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-Dstdout.encoding=UTF-8", "-Dstderr.encoding=UTF-8", "-cp"));
    command.add(classes + File.pathSeparator + System.getProperty("java.class.path"));
    command.add(compilation.scripts().getFirst());
    command.addAll(test.arguments());
    Process process =
        new ProcessBuilder(command)
            .directory(test.folder().toFile())
            .redirectInput(Files.write(scratch.resolve("in"), test.standardInput()).toFile())
            .redirectOutput(scratch.resolve("out").toFile())
            .redirectError(scratch.resolve("err").toFile())
            .start();
    if (!process.waitFor(PATIENCE)) {
      process.destroyForcibly();
      throw new AssertionError("the script does not end");
    }
    return new Run(
        process.exitValue(),
        Files.readString(scratch.resolve("out")),
        Files.readString(scratch.resolve("err")));
  }

  /** Writes the classes below a folder, and returns that. */
  static Path write(Compilation compilation, Path folder) throws IOException {
    for (CompiledClass type : compilation.classes()) {
      Path file = folder.resolve(type.binaryName().replace('.', '/') + ".class");
      Files.createDirectories(file.getParent());
      Files.write(file, type.bytes());
    }
    return folder;
  }
}
