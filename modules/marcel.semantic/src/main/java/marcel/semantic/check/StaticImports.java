package marcel.semantic.check;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Problem;
import marcel.parser.Cst;
import marcel.semantic.lookup.Imports;
import marcel.semantic.lookup.NestedClasses;
import marcel.semantic.symbol.FieldInfo;
import marcel.semantic.symbol.Type;

/** What a file's static imports make of a name. */
final class StaticImports {
  private final Rules rules;

  StaticImports(Rules rules) {
    this.rules = rules;
  }

  /** {@return the classes that may have the name, those that import it by name first} */
  List<Qualifier> owners(String name) {
    List<Qualifier> owners = new ArrayList<>(0);
    for (Imports.Static imported : rules.imports.statics()) {
      Qualifier owner = new Qualifier.Static(imported.owner().type());
      if (imported.offers(name) && (imported.name() != null || !owners.contains(owner))) {
        owners.remove(owner);
        owners.add(imported.name() == null ? owners.size() : 0, owner);
      }
    }
    return owners;
  }

  /** {@return whether an import of this name has been reported, since its class lacks it} */
  boolean isBroken(String name) {
    for (Imports.Static imported : rules.imports.statics()) {
      Type owner = imported.owner().type();
      if (name.equals(imported.name())
          && rules.members.field(owner, name) == null
          && rules.members.methods(owner, name).isEmpty()
          && NestedClasses.in(rules.hierarchy.table(), imported.owner(), name) == null) {
        return true;
      }
    }
    return false;
  }

  /** Reports a field that two imports of the same rank offer. */
  void checkUnique(Cst.Name name, Scope scope) {
    boolean isNamed = false;
    for (Imports.Static imported : rules.imports.statics()) {
      isNamed |= name.text().equals(imported.name());
    }
    FieldInfo first = null;
    for (Imports.Static imported : rules.imports.statics()) {
      Type owner = imported.owner().type();
      FieldInfo field =
          imported.offers(name.text()) && isNamed == (imported.name() != null)
              ? rules.members.field(owner, name.text())
              : null;
      if (field == null
          || !field.isStatic()
          || !rules.access.allows(scope.user(), field.owner(), field.flags(), owner)) {
        continue;
      }
      if (first != null && !first.symbol().equals(field.symbol())) {
        rules.fail(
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
