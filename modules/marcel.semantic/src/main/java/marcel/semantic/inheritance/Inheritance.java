package marcel.semantic.inheritance;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import marcel.semantic.lookup.Table;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassSignature;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.Members;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.MethodSignature;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.SymbolTable;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Generics;
import marcel.semantic.types.Hierarchy;
import marcel.semantic.types.IncompleteClasses;
import org.jspecify.annotations.Nullable;

/**
 * What overrides what in the classes of the source. It is worked out once, before any body is
 * checked, and supertypes first. Each class then has the bridges of its narrowed methods among its
 * members, as a compiled class has, so whatever comes later reads both alike.
 */
public final class Inheritance {
  private final Table table;
  private final Map<ClassSymbol, List<Overriding>> byClass = new HashMap<>();

  /** For each declared bridge, the method whose result it has. That may yet be inferred. */
  private final Map<MethodSymbol, MethodInfo> originals = new HashMap<>();

  /** The questions that the rules ask of the classes bridged so far. */
  record Lookups(
      Hierarchy hierarchy,
      InheritedMembers members,
      AbstractMethods abstractMethods,
      Generics generics,
      IncompleteClasses incomplete,
      Predicate<ClassSymbol> isMarcel) {}

  /** A table that gains each class's bridges as they are found. */
  private record GrowingTable(Table declared, Map<ClassSymbol, ClassInfo> bridged)
      implements SymbolTable {
    @Override
    public @Nullable ClassInfo find(ClassSymbol symbol) {
      ClassInfo info = bridged.get(symbol);
      return info != null ? info : declared.find(symbol);
    }

    @Override
    public List<ClassInfo> sourceClasses() {
      List<ClassInfo> classes = new ArrayList<>(declared.sourceClasses());
      classes.replaceAll(info -> bridged.getOrDefault(info.symbol(), info));
      return classes;
    }

    @Override
    public @Nullable ClassSignature signature(ClassSymbol symbol) {
      return declared.signature(symbol);
    }

    @Override
    public @Nullable MethodSignature signature(MethodSymbol symbol) {
      return declared.signature(symbol);
    }
  }

  public Inheritance(Table declared, List<Heir> heirs, Set<Type> incomplete) {
    GrowingTable growing = new GrowingTable(declared, new HashMap<>());
    Hierarchy hierarchy = new Hierarchy(growing);
    InheritedMembers members = new InheritedMembers(hierarchy, declared::isSource);
    Lookups lookups =
        new Lookups(
            hierarchy,
            members,
            new AbstractMethods(hierarchy, members),
            new Generics(hierarchy),
            new IncompleteClasses(hierarchy, incomplete),
            declared::isMarcel);
    // A class has more supertypes than any of those has.
    List<Heir> supertypesFirst = new ArrayList<>(heirs);
    // The AOT cache cannot hold the lambda inside Comparator.comparing, which is serializable.
    supertypesFirst.sort(
        (a, b) -> hierarchy.supertypes(a.type()).size() - hierarchy.supertypes(b.type()).size());
    for (Heir heir : supertypesFirst) {
      List<Overriding> found = overridings(heir, lookups);
      byClass.put(heir.info().symbol(), found);
      growing.bridged().put(heir.info().symbol(), withBridges(heir.info(), found));
    }
    this.table = declared.with(growing.sourceClasses());
  }

  private static List<Overriding> overridings(Heir heir, Lookups lookups) {
    NarrowerMethods narrowerMethods =
        new NarrowerMethods(heir, lookups.hierarchy(), lookups.members());
    OverrideOrOverload tests = new OverrideOrOverload(heir, lookups, narrowerMethods);
    Overrides overrides = new Overrides(heir, lookups, narrowerMethods, tests);
    List<Overriding> found = new ArrayList<>(overrides.found());
    // A lost supertype, or a misspelt override, may be why a method seems to be missing.
    boolean hasAllMethods =
        !lookups.incomplete().affect(heir.type()) && !overrides.reportFalseOverrides();
    boolean isPlainScript =
        heir.isScript() && CoreTypes.SCRIPT.symbol().equals(heir.info().superclass());
    if (heir.isComplete() && !isPlainScript) {
      InheritedImplementations inherited =
          new InheritedImplementations(heir, lookups, overrides, narrowerMethods, tests);
      List<Overriding> pairs = inherited.pairs();
      found.addAll(pairs);
      if (hasAllMethods) {
        new MissingBodies(heir, lookups, overrides, narrowerMethods, inherited.besideOverloads())
            .report(pairs);
      }
    }
    return found;
  }

  // A bridge for a narrower result alone is left out, since no lookup could tell that it is there.
  private ClassInfo withBridges(ClassInfo info, List<Overriding> found) {
    List<MethodInfo> methods = new ArrayList<>(info.members().methods());
    int written = methods.size();
    for (Overriding overriding : found) {
      if (overriding.narrowsParameters()) {
        methods.add(overriding.bridge(info.symbol(), overriding.inherited().result()));
        if (overriding.inherited().result() == PseudoType.INFERRED) {
          originals.putIfAbsent(methods.getLast().symbol(), overriding.inherited());
        }
      }
    }
    return methods.size() == written
        ? info
        : info.withContent(Members.of(info.members().fields(), methods), info.annotations());
  }

  /** {@return the declared table, with the bridges} */
  public Table table() {
    return table;
  }

  /** {@return whether a function of the source takes the calls of a supertype's method} */
  public boolean overrides(MethodInfo method, MethodInfo inherited) {
    return in(method.owner()).stream()
        .anyMatch(
            found ->
                found.kind() != Overriding.Kind.IF_AGREEING
                    && found.method().symbol().equals(method.symbol())
                    && found.inherited().symbol().equals(inherited.symbol()));
  }

  List<Overriding> in(ClassSymbol heir) {
    return byClass.getOrDefault(heir, List.of());
  }

  /** {@return the method that says what this one gives: itself, unless it is a bridge} */
  public MethodInfo declarationOfResult(MethodInfo method) {
    return method.flags().has(Flag.BRIDGE)
        ? originals.getOrDefault(method.symbol(), method)
        : method;
  }
}
