package marcel.transform;

import java.util.List;
import java.util.Optional;
import marcel.parser.Cst;
import marcel.semantic.ast.Program;
import marcel.semantic.symbol.SymbolTable;

/**
 * A compiler plug-in, found by {@link java.util.ServiceLoader} on the module path or the class
 * path. It overrides the method of each {@link Phase} at which it acts. That method is called once
 * for each {@link Site}, in source order, and returns its argument to change nothing.
 *
 * {@snippet :
 * public final class DebugOnly implements SyntaxTreeTransformation {
 *   public Optional<String> annotation() {
 *     return Optional.of("com.example.debugOnly");
 *   }
 *
 *   public Cst.File transformSyntax(Cst.File file, Site site) {
 *     return site.replaceMember(List.of());
 *   }
 * }
 * }
 *
 * <p>Each compilation makes its own instance. Whatever a method throws becomes an error that names
 * the transformation.
 */
public interface SyntaxTreeTransformation {
  /** {@return the binary name of the annotation that triggers it; empty to run on every file} */
  Optional<String> annotation();

  /**
   * {@return the class names of transformations that must run before this one, if present} Where
   * nothing is declared, transformations run in the order of their class names.
   */
  default List<String> runsAfter() {
    return List.of();
  }

  /** {@return the class names of transformations that must run after this one, if present} */
  default List<String> runsBefore() {
    return List.of();
  }

  /** {@return the file to declare instead} It may hold syntax errors. */
  default Cst.File transformSyntax(Cst.File file, Site site) {
    return file;
  }

  /**
   * {@return the file to check instead} The table is derived again once this transformation has
   * been through all its sites, so the next one sees what it added.
   */
  default Cst.File transformSymbols(Cst.File file, SymbolTable symbols, Site site) {
    return file;
  }

  /** {@return the program to generate code from instead} It is called only if all files check. */
  default Program transformTyped(Program program, Site site) {
    return program;
  }
}
