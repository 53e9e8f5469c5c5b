package marcel.semantic.declare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.lookup.Imports;
import marcel.semantic.lookup.NestedClasses;
import marcel.semantic.lookup.Releases;
import marcel.semantic.report.Report;
import marcel.semantic.report.TypeErrors;
import marcel.semantic.symbol.ArrayType;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.SymbolTable;
import marcel.semantic.symbol.Type;
import org.jspecify.annotations.Nullable;

/** What the name of a class means in one file. A name that is wrong gives the error type. */
public final class TypeNames {
  private static final int MOST_DIMENSIONS = 255;

  private final SymbolTable table;
  private final Imports imports;
  private final Report report;
  private final TypeErrors errors;
  private final Map<String, List<ClassSymbol>> fileLevel = new HashMap<>();
  private final Map<String, List<ClassSymbol>> later = new HashMap<>();

  public TypeNames(SymbolTable table, Imports imports, Report report, TypeErrors errors) {
    this.table = table;
    this.imports = imports;
    this.report = report;
    this.errors = errors;
  }

  /** {@return the type of arrays of {@code element}, if the JVM has one} */
  public Type arrayOf(Type element, Span span) {
    int dimensions = 1;
    for (Type inner = element; inner instanceof ArrayType array; inner = array.element()) {
      dimensions++;
    }
    if (dimensions > MOST_DIMENSIONS) {
      report.error(Problem.TOO_LARGE, span, "an array can have at most 255 dimensions");
      return PseudoType.ERROR;
    }
    return element == PseudoType.ERROR ? element : new ArrayType(element);
  }

  /** {@return the class that a dotted name stands for} */
  public Type qualified(Cst.QualifiedName name, ClassSymbol user) {
    List<Cst.Name> parts = name.parts();
    Type type = simple(parts.getFirst(), user);
    int next = 1;
    String packageName = "";
    while (type == null && next < parts.size()) {
      packageName += (next == 1 ? "" : ".") + parts.get(next - 1).text();
      type = inPackage(packageName, parts.get(next++), user);
    }
    if (type == null) {
      // Packages are lower case, so `Mapp.Entry` has its mistake in the first name.
      boolean first = parts.size() == 1 || startsWithCapital(parts.getFirst().text());
      reportUnknown(first ? parts.getFirst() : name.last(), first ? "" : packageName, user);
      return PseudoType.ERROR;
    }
    for (; next < parts.size() && type instanceof ClassType holder; next++) {
      Type nested = nested(holder, parts.get(next), user);
      if (nested == null) {
        report.unknown(
            Problem.UNKNOWN_TYPE,
            parts.get(next),
            holder + " has no nested type '" + parts.get(next).text() + "'",
            () -> nestedNames(holder.symbol()));
      }
      type = nested == null ? PseudoType.ERROR : nested;
    }
    return type;
  }

  /** {@return whether a dotted name stands for a class; nothing is reported} */
  public boolean exists(Cst.QualifiedName name, ClassSymbol user) {
    List<Cst.Name> parts = name.parts();
    List<ClassSymbol> first = meanings(parts.getFirst().text(), user);
    ClassInfo found = first.isEmpty() ? null : table.find(first.getFirst());
    String packageName = parts.getFirst().text();
    for (Cst.Name part : parts.subList(1, parts.size())) {
      found =
          found == null
              ? NestedClasses.inPackage(table, packageName, part.text())
              : NestedClasses.in(table, found.symbol(), part.text());
      packageName += "." + part.text();
    }
    return found != null || imports.failed().contains(parts.getFirst().text());
  }

  /** {@return the class that a simple name stands for, or null, which is not reported} */
  public @Nullable Type simple(Cst.Name name, ClassSymbol user) {
    List<ClassSymbol> meanings = meanings(name.text(), user);
    if (name.isMissing() || (meanings.isEmpty() && imports.failed().contains(name.text()))) {
      return PseudoType.ERROR;
    }
    if (meanings.size() > 1) {
      report.error(
          Problem.AMBIGUOUS,
          name.span(),
          "'" + name.text() + "' may be " + meanings.get(0) + " or " + meanings.get(1),
          new Diagnostic.Help("import the one that you mean by its name"));
      return PseudoType.ERROR;
    }
    return meanings.isEmpty() ? null : admit(table.find(meanings.getFirst()), name, user);
  }

  /** {@return the class of this name in a package, or null, which is not reported} */
  public @Nullable Type inPackage(String packageName, Cst.Name name, ClassSymbol user) {
    return admit(NestedClasses.inPackage(table, packageName, name.text()), name, user);
  }

  /** {@return the class of this name in another, or null, which is not reported} */
  public @Nullable Type nested(ClassType holder, Cst.Name name, ClassSymbol user) {
    return admit(NestedClasses.in(table, holder.symbol(), name.text()), name, user);
  }

  /** Reports a class that is not in the package, or with no package not in scope. */
  public void reportUnknown(Cst.Name name, String packageName, ClassSymbol user) {
    errors.explain(name, packageName, () -> declaredNames(user), imports);
  }

  private List<String> declaredNames(ClassSymbol user) {
    List<String> declared = new ArrayList<>(imports.types().keySet());
    for (ClassInfo around = table.find(user); around != null; around = outer(around)) {
      declared.addAll(nestedNames(around.symbol()));
    }
    return declared;
  }

  private List<String> nestedNames(ClassSymbol holder) {
    ClassInfo info = table.find(holder);
    List<String> names = new ArrayList<>();
    for (ClassSymbol nested : info == null ? List.<ClassSymbol>of() : info.nested()) {
      names.add(nested.binaryName().substring(nested.binaryName().lastIndexOf('$') + 1));
    }
    return names;
  }

  private @Nullable Type admit(@Nullable ClassInfo found, Cst.Name name, ClassSymbol user) {
    if (found == null) {
      return null;
    }
    report.refer(name.span(), found.symbol());
    return errors.admits(user, found, name.span()) ? found.symbol().type() : PseudoType.ERROR;
  }

  /** {@return whether a simple name is a class's only by the imports that are tried last} */
  public boolean isNewlyImported(String name, ClassSymbol user) {
    return startsWithCapital(name)
        && olderMeanings(name, user).isEmpty()
        && !meanings(name, user).isEmpty();
  }

  private List<ClassSymbol> meanings(String name, ClassSymbol user) {
    List<ClassSymbol> older = olderMeanings(name, user);
    return older.isEmpty() && startsWithCapital(name) && !imports.failed().contains(name)
        ? later.computeIfAbsent(name, this::inLaterImports)
        : older;
  }

  private List<ClassSymbol> inLaterImports(String name) {
    List<ClassSymbol> found = new ArrayList<>();
    for (List<String> packages : List.of(Imports.DEFAULT_PACKAGES, Imports.LATER_PACKAGES)) {
      for (int i = 0; found.isEmpty() && i < packages.size(); i++) {
        addImportable(found, NestedClasses.inPackage(table, packages.get(i), name));
      }
    }
    return found;
  }

  private List<ClassSymbol> olderMeanings(String name, ClassSymbol user) {
    if (name.indexOf('.') >= 0) {
      // Only generated code has a dot inside one name: a binary name, which nothing can hide.
      ClassSymbol absolute = new ClassSymbol(name.startsWith(".") ? name.substring(1) : name);
      return table.find(absolute) == null ? List.of() : List.of(absolute);
    }
    int dollar = name.lastIndexOf('$');
    if (dollar > 0) {
      for (ClassSymbol holder : meanings(name.substring(0, dollar), user)) {
        ClassInfo nested = NestedClasses.in(table, holder, name.substring(dollar + 1));
        if (nested != null) {
          return List.of(nested.symbol());
        }
      }
    }
    for (ClassInfo around = table.find(user); around != null; around = outer(around)) {
      ClassInfo nested = NestedClasses.in(table, around.symbol(), name);
      if (nested != null) {
        return List.of(nested.symbol());
      }
    }
    List<ClassSymbol> known = fileLevel.get(name);
    if (known == null) {
      known = atFileLevel(name);
      fileLevel.put(name, known);
    }
    return known;
  }

  private @Nullable ClassInfo outer(ClassInfo info) {
    return info.outer() == null ? null : table.find(info.outer());
  }

  private List<ClassSymbol> atFileLevel(String name) {
    ClassSymbol named = imports.types().get(name);
    if (named != null || imports.failed().contains(name)) {
      return named == null ? List.of() : List.of(named);
    }
    ClassInfo neighbour = NestedClasses.inPackage(table, imports.packageName(), name);
    if (neighbour != null && !neighbour.symbol().equals(imports.script())) {
      return List.of(neighbour.symbol());
    }
    List<ClassSymbol> found = new ArrayList<>();
    for (String packageName : imports.wildcardPackages()) {
      addImportable(found, NestedClasses.inPackage(table, packageName, name));
    }
    for (ClassSymbol holder : imports.wildcardClasses()) {
      addImportable(found, NestedClasses.in(table, holder, name));
    }
    for (int i = 0; found.isEmpty() && i < Imports.DEFAULT_PACKAGES.size(); i++) {
      ClassInfo info = NestedClasses.inPackage(table, Imports.DEFAULT_PACKAGES.get(i), name);
      addImportable(found, info != null && Releases.of(info) == Releases.FIRST ? info : null);
    }
    // The script's own class comes last, so that String.mcl still sees java.lang.String.
    return found.isEmpty() && neighbour != null ? List.of(neighbour.symbol()) : found;
  }

  private void addImportable(List<ClassSymbol> found, @Nullable ClassInfo info) {
    if (info != null
        && !found.contains(info.symbol())
        && !info.symbol().equals(imports.script())
        && (info.flags().has(Flag.PUBLIC)
            || info.symbol().packageName().equals(imports.packageName()))) {
      found.add(info.symbol());
    }
  }

  /** {@return whether a name looks like that of a class or constant} */
  public static boolean startsWithCapital(String name) {
    return !name.isEmpty() && Character.isUpperCase(name.codePointAt(0));
  }
}
