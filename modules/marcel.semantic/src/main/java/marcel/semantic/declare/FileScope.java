package marcel.semantic.declare;

import marcel.semantic.lookup.Imports;
import marcel.semantic.lookup.Table;
import marcel.semantic.report.Report;
import marcel.semantic.report.TypeErrors;
import marcel.semantic.symbol.SymbolTable;
import marcel.semantic.types.Generics;
import marcel.semantic.types.Hierarchy;

/** A file whose imports are bound, so that the names of types can be resolved in it. */
record FileScope(FileClasses file, Imports imports) {
  Report report() {
    return file.report();
  }

  /** {@return what written types mean, as far as {@code table} can say} */
  WrittenTypes writtenTypes(Table table, Hierarchy hierarchy, WrittenTypes.Detail detail) {
    return new WrittenTypes(
        typeNames(table, table, hierarchy), new Generics(hierarchy), report(), detail);
  }

  /** {@return the names of {@code table}, whose visibility is judged by {@code hierarchy}} */
  TypeNames typeNames(SymbolTable table, Table base, Hierarchy hierarchy) {
    TypeErrors errors = new TypeErrors(base.access(hierarchy), base, report());
    return new TypeNames(table, imports, report(), errors);
  }
}
