package marcel.shell.session;

import java.util.List;
import java.util.Optional;
import marcel.codegen.CompiledClass;
import marcel.compiler.program.ScriptLoader;
import marcel.semantic.ClassLookup;
import marcel.shell.interrupt.Checkpoint;
import marcel.shell.interrupt.InterruptibleRunner;

/** Holds the classes of every input and every library, so that they share their packages. */
final class SessionLoader extends ScriptLoader implements Checkpoint.Context, ClassLookup {
  private static final String CHECKPOINT = Checkpoint.class.getName();

  static {
    registerAsParallelCapable();
  }

  private final InterruptibleRunner runner;

  SessionLoader(InterruptibleRunner runner, Fallback fallback) {
    super(List.of(), List.of(), fallback);
    this.runner = runner;
    Checkpoint.class.getModule().addExports(Checkpoint.class.getPackageName(), getUnnamedModule());
  }

  /** {@return the class file of a class that an input may refer to, and that no library has} */
  @Override
  public Optional<byte[]> find(String binaryName) {
    if (binaryName.equals(CHECKPOINT)) {
      return ClassLookup.of(SessionLoader.class.getClassLoader()).find(binaryName);
    }
    CompiledClass own = compiled(binaryName);
    return own == null ? Optional.empty() : Optional.of(own.bytes());
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    return name.equals(CHECKPOINT) ? Checkpoint.class : super.loadClass(name, resolve);
  }

  @Override
  public boolean isStopping() {
    return runner.isStopping();
  }
}
