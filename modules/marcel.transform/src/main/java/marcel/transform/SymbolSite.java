package marcel.transform;

import java.util.Optional;
import marcel.parser.Cst;
import marcel.semantic.symbol.Symbol;
import marcel.semantic.symbol.SymbolTable;

/** A site at which the syntax tree can change, with the symbol table to consult. */
public final class SymbolSite extends SyntaxSite {
  private final MemberSymbols declared;

  SymbolSite(TransformationCall call, boolean isBroken, MemberSymbols declared) {
    super(call, isBroken);
    this.declared = declared;
  }

  /**
   * {@return the table as it was before this transformation began this phase} In it an omitted type
   * is still {@link marcel.semantic.symbol.PseudoType#INFERRED}, a wrong one is {@link
   * marcel.semantic.symbol.PseudoType#ERROR}, and the source's annotations are absent.
   */
  public SymbolTable symbols() {
    return declared.table();
  }

  /**
   * {@return the symbol that a member of the source declares; empty if the table has none for it}
   *
   * @param member the target, or any other class, field, function or constructor
   */
  public Optional<Symbol> symbolOf(Cst.Member member) {
    return declared.symbolOf(member);
  }
}
