package marcel.semantic;

import java.util.List;
import java.util.Optional;
import marcel.parser.Cst;
import marcel.semantic.declare.DeclaredProgram;
import marcel.semantic.symbol.Symbol;
import marcel.semantic.symbol.SymbolTable;

/** Syntax trees with the symbol table that {@link Declarer} derived from them. Immutable. */
public final class Declarations {
  private final DeclaredProgram program;

  Declarations(DeclaredProgram program) {
    this.program = program;
  }

  DeclaredProgram program() {
    return program;
  }

  /** {@return the trees} */
  public List<Cst.File> files() {
    return program.files();
  }

  /** {@return what they were declared against} */
  public Environment environment() {
    return program.environment();
  }

  /** {@return the table, in which an omitted type is still marked as inferred} */
  public SymbolTable symbols() {
    return program.symbols();
  }

  /** {@return the symbol that this very node declares, unless it was rejected} */
  public Optional<Symbol> symbolOf(Cst.Member member) {
    return program.symbolOf(member);
  }
}
