package marcel.semantic.context;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Problem;
import marcel.parser.Cst;
import marcel.semantic.lookup.Imports;
import marcel.semantic.lookup.NestedClasses;
import marcel.semantic.report.Report;
import marcel.semantic.scope.Qualifier;
import marcel.semantic.scope.Scope;
import marcel.semantic.symbol.FieldInfo;
import marcel.semantic.symbol.Type;

/** What a file's static imports make of a name. */
public final class StaticImports {
  private final Imports imports;
  private final ProgramContext program;
  private final Report report;

  public StaticImports(Imports imports, ProgramContext program, Report report) {
    this.imports = imports;
    this.program = program;
    this.report = report;
  }

  /** {@return the classes that may have the name, those that import it by name first} */
  public List<Qualifier> owners(String name) {
    List<Qualifier> owners = new ArrayList<>(0);
    for (Imports.Static imported : imports.statics()) {
      Qualifier owner = new Qualifier.Static(imported.owner().type());
      if (imported.offers(name) && (imported.name() != null || !owners.contains(owner))) {
        owners.remove(owner);
        owners.add(imported.name() == null ? owners.size() : 0, owner);
      }
    }
    return owners;
  }

  /** {@return whether an import of this name has been reported, since its class lacks it} */
  public boolean isBroken(String name) {
    for (Imports.Static imported : imports.statics()) {
      Type owner = imported.owner().type();
      if (name.equals(imported.name())
          && program.members().field(owner, name) == null
          && program.members().methods(owner, name).isEmpty()
          && NestedClasses.in(program.table(), imported.owner(), name) == null) {
        return true;
      }
    }
    return false;
  }

  /** Reports a field that two imports of the same rank offer. */
  public void checkUnique(Cst.Name name, Scope scope) {
    boolean isNamed = false;
    for (Imports.Static imported : imports.statics()) {
      isNamed |= name.text().equals(imported.name());
    }
    FieldInfo first = null;
    for (Imports.Static imported : imports.statics()) {
      Type owner = imported.owner().type();
      FieldInfo field =
          imported.offers(name.text()) && isNamed == (imported.name() != null)
              ? program.members().field(owner, name.text())
              : null;
      if (field == null
          || !field.isStatic()
          || !program.access().allows(scope.user(), field.owner(), field.flags(), owner)) {
        continue;
      }
      if (first != null && !first.symbol().equals(field.symbol())) {
        report.fail(
            Problem.AMBIGUOUS,
            name.span(),
            "'"
                + name.text()
                + "' is imported from both "
                + first.owner().type()
                + " and "
                + field.owner().type(),
            "write its class before it");
        return;
      }
      first = field;
    }
  }
}
