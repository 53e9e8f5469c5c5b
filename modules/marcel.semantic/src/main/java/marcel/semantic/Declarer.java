package marcel.semantic;

import java.util.List;
import marcel.lexer.Diagnosed;
import marcel.lexer.stack.DeepStack;
import marcel.parser.Cst;
import marcel.semantic.declare.DeclaredProgram;

/** The entry point from syntax trees to a symbol table. */
public final class Declarer {
  private Declarer() {}

  /** {@return the declarations of the files, which may refer to each other and may be broken} */
  public static Diagnosed<Declarations> declare(List<Cst.File> files, Environment environment) {
    Diagnosed<DeclaredProgram> declared =
        DeepStack.run(() -> DeclaredProgram.of(files, environment, environment.classFiles()));
    return new Diagnosed<>(new Declarations(declared.artifact()), declared.diagnostics());
  }
}
