package marcel.codegen.lower;

import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.SymbolTable;

/** The host of a nest: the top-level class that holds the others. */
public final class NestHosts {
  private NestHosts() {}

  /** {@return the outermost class around this one, or the class itself} */
  public static ClassSymbol of(ClassSymbol symbol, SymbolTable symbols) {
    ClassInfo info = symbols.find(symbol);
    return info == null || info.outer() == null ? symbol : of(info.outer(), symbols);
  }
}
