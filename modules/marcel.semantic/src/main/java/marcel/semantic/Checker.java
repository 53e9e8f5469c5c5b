package marcel.semantic;

import marcel.lexer.Diagnosed;
import marcel.lexer.stack.DeepStack;
import marcel.semantic.check.ProgramChecker;
import marcel.semantic.declare.DeclaredProgram;

/**
 * The entry point from a symbol table to a typed tree.
 *
 * {@snippet :
 * Cst.File file = Parser.parse(source).artifact();
 * Declarations declarations = Declarer.declare(List.of(file), environment).artifact();
 * Program program = Checker.check(declarations).artifact().program();
 * }
 */
public final class Checker {
  private Checker() {}

  /** {@return the meaning of the declared files, as far as they have one} */
  public static Diagnosed<Analysis> check(Declarations declarations) {
    return switch (declarations) {
      case DeclaredProgram declared -> DeepStack.run(() -> ProgramChecker.check(declared));
    };
  }
}
