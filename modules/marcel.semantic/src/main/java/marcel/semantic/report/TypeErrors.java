package marcel.semantic.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.lookup.Imports;
import marcel.semantic.lookup.Table;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.Flag;
import marcel.semantic.types.Access;
import marcel.semantic.types.Visibility;

/** Explains why the name of a type cannot be used, and what could be written instead. */
public final class TypeErrors {
  private static final int MOST_IMPORTS_OFFERED = 3;
  private static final List<String> KEYWORDS =
      List.of("bool", "byte", "short", "char", "int", "long", "float", "double", "dynobj");

  private final Table table;
  private final Access access;
  private final Report report;

  public TypeErrors(Access access, Table table, Report report) {
    this.table = table;
    this.access = access;
    this.report = report;
  }

  /** {@return whether {@code user} may name the class; if not, it has been reported} */
  public boolean admits(ClassSymbol user, ClassInfo named, Span span) {
    if (access.allows(user, named)) {
      return true;
    }
    String reason =
        named.flags().has(Flag.PUBLIC)
            ? "is not exported by its module"
            : "is " + Visibility.of(named.flags());
    report.error(
        Problem.INACCESSIBLE,
        span,
        "the class " + named.symbol().binaryName().replace('$', '.') + " " + reason);
    return false;
  }

  /** Reports that no class has this name in the package, or with no package in scope. */
  public void explain(
      Cst.Name name, String packageName, Supplier<List<String>> declared, Imports imports) {
    List<String> searched = new ArrayList<>();
    List<String> known = new ArrayList<>();
    if (packageName.isEmpty()) {
      searched.add(imports.packageName());
      searched.addAll(imports.wildcardPackages());
      searched.addAll(Imports.DEFAULT_PACKAGES);
      searched.addAll(Imports.LATER_PACKAGES);
      known.addAll(report.wantsSuggestions() ? declared.get() : List.of());
      known.addAll(KEYWORDS);
    } else {
      searched.add(packageName);
    }
    for (String searchedPackage : searched) {
      String prefix = searchedPackage.isEmpty() ? "" : searchedPackage + ".";
      ClassSymbol symbol = new ClassSymbol(prefix + name.text());
      String damage = table.classFiles().damage(symbol);
      if (damage != null) {
        report.error(
            Problem.UNREADABLE_CLASS,
            name.span(),
            "the class file of " + symbol + " cannot be read: " + damage);
        return;
      }
    }
    List<Diagnostic.Hint> hints = new ArrayList<>(habit(name));
    for (ClassSymbol listed :
        report.wantsSuggestions() ? table.classFiles().list() : List.<ClassSymbol>of()) {
      String simple = listed.shortName();
      boolean inScope = searched.contains(listed.packageName());
      boolean offered = simple.equals(name.text()) && hints.size() < MOST_IMPORTS_OFFERED;
      if ((offered || (inScope && isNear(simple, name))) && isPublic(listed)) {
        if (offered) {
          hints.add(new Diagnostic.Help("add 'import " + listed + "'"));
        } else {
          known.add(simple);
        }
      }
    }
    if (packageName.equals(OptionalLibraries.packageOf(name.text()))) {
      hints.add(
          new Diagnostic.Help(
              packageName + " is an optional library, and is not on the class path"));
    }
    String full = packageName.isEmpty() ? name.text() : packageName + "." + name.text();
    report.unknown(
        Problem.UNKNOWN_TYPE,
        name,
        "unknown type '" + full + "'",
        () -> hints.isEmpty() ? known : habit(name).isEmpty() ? declared.get() : List.of(),
        hints.toArray(new Diagnostic.Hint[0]));
  }

  private static boolean isNear(String candidate, Cst.Name name) {
    return Spelling.nearest(name.text(), List.of(candidate)) != null;
  }

  private boolean isPublic(ClassSymbol symbol) {
    ClassInfo info = table.find(symbol);
    return info != null
        && info.flags().has(Flag.PUBLIC)
        && !table.classFiles().conceals(symbol.packageName());
  }

  private static List<Diagnostic.Hint> habit(Cst.Name name) {
    return switch (name.text()) {
      case "var", "let", "auto", "val", "const" ->
          List.of(new Diagnostic.Fix("write 'def' to infer the type", name.span(), "def"));
      case "Any" -> List.of(new Diagnostic.Fix("write 'Object'", name.span(), "Object"));
      case "Unit" -> List.of(new Diagnostic.Fix("write 'void'", name.span(), "void"));
      default -> List.of();
    };
  }
}
