package marcel.semantic.ast;

import java.util.List;
import marcel.semantic.symbol.SymbolTable;

/**
 * The typed tree of a whole compilation.
 *
 * @param symbols the completed table: inferred types, constants and annotations are filled in
 * @param classes the classes of the source, nested ones after the class that holds them
 */
public record Program(SymbolTable symbols, List<ClassDefinition> classes) {
  /** Copies the classes. */
  public Program {
    classes = List.copyOf(classes);
  }
}
