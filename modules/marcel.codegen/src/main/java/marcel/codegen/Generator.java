package marcel.codegen;

import java.util.List;
import marcel.codegen.emit.ProgramEmitter;
import marcel.codegen.lower.Lowering;
import marcel.lexer.Diagnosed;
import marcel.lexer.stack.DeepStack;
import marcel.semantic.ast.Program;

/**
 * The entry point from a typed tree to class files. They are for Java 17, use no {@code
 * invokedynamic}, and are the same bytes for the same program.
 */
public final class Generator {
  private Generator() {}

  /**
   * {@return the classes of a program that has no errors} If something in it is past a limit of the
   * JVM, there are diagnostics that say what, and no classes.
   *
   * @param program a typed tree for which no stage reported an error
   */
  public static Diagnosed<List<CompiledClass>> generate(Program program) {
    return DeepStack.run(() -> ProgramEmitter.emit(Lowering.lower(program)));
  }
}
