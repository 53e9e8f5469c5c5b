package marcel.cli;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.List;
import marcel.cli.cache.CompiledScript;
import marcel.compiler.program.ProgramLoader;

/**
 * Runs a script as {@code java} runs a class: on the main thread, with its own loader as the
 * context loader. The launcher sizes that thread's stack, so that {@code -Xss} keeps its meaning.
 */
final class ScriptRunner {
  private ScriptRunner() {}

  static void run(CompiledScript script, List<String> arguments, CompilerFaults faults)
      throws Refusal, ScriptFailure {
    ClassLoader loader = new ProgramLoader(script.classes(), script.libraries());
    Thread thread = Thread.currentThread();
    ClassLoader previous = thread.getContextClassLoader();
    thread.setContextClassLoader(loader);
    try {
      invoke(findMain(script.mainClass(), loader, faults), arguments);
    } finally {
      thread.setContextClassLoader(previous);
    }
  }

  private static MethodHandle findMain(String className, ClassLoader loader, CompilerFaults faults)
      throws Refusal, ScriptFailure {
    try {
      Class<?> script = Class.forName(className, false, loader);
      return MethodHandles.publicLookup()
          .findStatic(script, "main", MethodType.methodType(void.class, String[].class));
    } catch (ReflectiveOperationException | LinkageError e) {
      Throwable cause =
          e instanceof IllegalAccessException && e.getCause() != null ? e.getCause() : e;
      // A library that lacks one of its own dependencies is the user's to mend; a bad class is
      // ours.
      if (cause instanceof NoClassDefFoundError) {
        throw failure(cause);
      }
      throw faults.report(cause);
    }
  }

  private static void invoke(MethodHandle main, List<String> arguments) throws ScriptFailure {
    try {
      main.invokeExact(arguments.toArray(new String[0]));
    } catch (Throwable thrown) {
      throw failure(thrown);
    }
  }

  private static ScriptFailure failure(Throwable thrown) {
    StackTraces.hideToolFrames(thrown);
    return new ScriptFailure(thrown);
  }
}
