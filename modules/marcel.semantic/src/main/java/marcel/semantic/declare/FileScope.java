package marcel.semantic.declare;

import marcel.semantic.lookup.Access;
import marcel.semantic.lookup.Hierarchy;
import marcel.semantic.lookup.Imports;
import marcel.semantic.lookup.Report;
import marcel.semantic.lookup.TypeErrors;
import marcel.semantic.lookup.TypeNames;
import marcel.semantic.symbol.SymbolTable;

/** A file whose imports are bound, so that the names of types can be resolved in it. */
record FileScope(FileOutline outline, Imports imports) {
  Report report() {
    return outline.report();
  }

  TypeNames typeNames(SymbolTable table, Hierarchy hierarchy) {
    TypeErrors errors = new TypeErrors(new Access(hierarchy), hierarchy.table(), report());
    return new TypeNames(table, imports, report(), errors);
  }
}
