package marcel.semantic;

import java.util.List;
import java.util.Optional;
import marcel.parser.Cst;
import marcel.semantic.declare.DeclaredProgram;
import marcel.semantic.symbol.Symbol;
import marcel.semantic.symbol.SymbolTable;

/** Syntax trees with the symbol table that {@link Declarer} derived from them. */
public sealed interface Declarations permits DeclaredProgram {
  /** {@return the trees} */
  List<Cst.File> files();

  /** {@return what they were declared against} */
  Environment environment();

  /** {@return the table, in which an omitted type is still marked as inferred} */
  SymbolTable symbols();

  /** {@return the symbol that this very node declares, unless it was rejected} */
  Optional<Symbol> symbolOf(Cst.Member member);
}
