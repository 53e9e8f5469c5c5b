package marcel.codegen.lower;

import java.util.LinkedHashSet;
import java.util.Set;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.SymbolTable;

/** Walks up the class hierarchy, as far as its classes can be read. */
final class Supertypes {
  private Supertypes() {}

  /** Returns the class itself, then all that it extends or implements. */
  static Set<ClassSymbol> of(ClassSymbol symbol, SymbolTable symbols) {
    Set<ClassSymbol> found = new LinkedHashSet<>();
    collect(symbol, symbols, found);
    return found;
  }

  private static void collect(ClassSymbol symbol, SymbolTable symbols, Set<ClassSymbol> found) {
    ClassInfo info = found.add(symbol) ? symbols.find(symbol) : null;
    if (info == null) {
      return;
    }
    if (info.superclass() != null) {
      collect(info.superclass(), symbols, found);
    }
    for (ClassSymbol implemented : info.interfaces()) {
      collect(implemented, symbols, found);
    }
  }
}
