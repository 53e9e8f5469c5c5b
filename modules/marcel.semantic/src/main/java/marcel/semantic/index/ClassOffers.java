package marcel.semantic.index;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.check.Rules;
import marcel.semantic.lookup.Imports;
import marcel.semantic.lookup.NestedClasses;
import marcel.semantic.lookup.Table;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.Type;
import org.jspecify.annotations.Nullable;

/** The classes and packages that the code of one class could name. */
final class ClassOffers {
  private final Rules rules;
  private final Table table;
  private final ClassSymbol user;

  ClassOffers(Rules rules, Table table, ClassSymbol user) {
    this.rules = rules;
    this.table = table;
    this.user = user;
  }

  /** Gathers likely names generously; what each means here is then the checker's to say. */
  List<Offer> inScope(Predicate<String> wanted) {
    Set<String> packages = new HashSet<>(Imports.DEFAULT_PACKAGES);
    packages.addAll(Imports.LATER_PACKAGES);
    packages.add(rules.imports.packageName());
    packages.addAll(rules.imports.wildcardPackages());
    Set<String> names = new TreeSet<>(rules.imports.types().keySet());
    for (ClassSymbol symbol : topLevelClasses()) {
      if (packages.contains(symbol.packageName())) {
        names.add(symbol.shortName());
      }
    }
    for (ClassInfo source : table.sourceClasses()) {
      names.add(source.simpleName());
    }
    for (ClassSymbol holder : rules.imports.wildcardClasses()) {
      names.addAll(nestedNames(holder));
    }
    List<Offer> offers = new ArrayList<>();
    for (String name : names) {
      Type type =
          wanted.test(name) ? rules.types.simple(new Cst.Name(name, new Span(0, 0)), user) : null;
      if (type instanceof ClassType named && !named.symbol().equals(rules.imports.script())) {
        add(name, table.find(named.symbol()), offers);
      }
    }
    return offers;
  }

  List<Offer> nestedIn(ClassSymbol holder, Predicate<String> wanted) {
    List<Offer> offers = new ArrayList<>();
    for (String name : nestedNames(holder)) {
      if (wanted.test(name)) {
        add(name, NestedClasses.in(table, holder, name), offers);
      }
    }
    return offers;
  }

  List<Offer> inPackage(String packageName, Predicate<String> wanted) {
    String prefix = packageName.isEmpty() ? "" : packageName + ".";
    List<Offer> offers = new ArrayList<>();
    Set<String> subpackages = new TreeSet<>();
    for (ClassSymbol symbol : topLevelClasses()) {
      String name = symbol.binaryName();
      if (!name.startsWith(prefix) || table.classFiles().conceals(symbol.packageName())) {
        continue;
      }
      int dot = name.indexOf('.', prefix.length());
      if (dot >= 0) {
        subpackages.add(name.substring(prefix.length(), dot));
      } else if (!prefix.isEmpty() && wanted.test(symbol.shortName())) {
        add(symbol.shortName(), table.find(symbol), offers);
      }
    }
    for (String subpackage : subpackages) {
      if (wanted.test(subpackage)) {
        offers.add(new Offer.Subpackage(subpackage));
      }
    }
    return offers;
  }

  private List<ClassSymbol> topLevelClasses() {
    List<ClassSymbol> all = new ArrayList<>(table.classFiles().list());
    for (ClassInfo source : table.sourceClasses()) {
      if (source.outer() == null) {
        all.add(source.symbol());
      }
    }
    return all;
  }

  private Set<String> nestedNames(ClassSymbol holder) {
    Set<String> names = new TreeSet<>();
    for (Type supertype : rules.hierarchy.supertypes(holder.type())) {
      ClassInfo info = rules.hierarchy.info(supertype);
      for (ClassSymbol nested : info == null ? List.<ClassSymbol>of() : info.nested()) {
        names.add(nested.binaryName().substring(nested.binaryName().lastIndexOf('$') + 1));
      }
    }
    return names;
  }

  private void add(String name, @Nullable ClassInfo info, List<Offer> offers) {
    if (info != null && !info.flags().has(Flag.SYNTHETIC) && rules.access.allows(user, info)) {
      offers.add(new Offer.NamedClass(name, info));
    }
  }
}
