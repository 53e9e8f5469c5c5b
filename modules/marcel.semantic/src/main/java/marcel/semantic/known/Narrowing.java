package marcel.semantic.known;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Convert;
import marcel.semantic.ast.Expression.ReadField;
import marcel.semantic.ast.Expression.ReadLocal;
import marcel.semantic.ast.Expression.This;
import marcel.semantic.ast.Expression.WriteLocal;
import marcel.semantic.lookup.CompiledForms;
import marcel.semantic.scope.Fact;
import marcel.semantic.scope.Scope;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.FieldSymbol;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * What {@code instanceof} shows of a variable, and for how long. A test adds a {@link Fact} to the
 * scope in which it held, and a read there is known by it. Its static type never changes.
 */
public final class Narrowing {
  private final Cst.File file;
  private final KnownValues known;
  private final AssignedNames assigned = new AssignedNames();
  private final Map<LocalSymbol, LocalWrites> writes = new HashMap<>();
  private final IdentityHashMap<Expression, Symbol> globals = new IdentityHashMap<>();

  public Narrowing(Cst.File file, KnownValues known) {
    this.file = file;
    this.known = known;
  }

  /** {@return the scope in which the value has proved to be of this type} */
  public Scope assuming(Expression value, KnownType type, Scope scope) {
    List<Symbol> path = pathOf(value);
    if (path == null
        || type.erasure() == PseudoType.ERROR
        || (path.getFirst() instanceof LocalSymbol local && isAssignedInLambda(local))) {
      return scope;
    }
    List<Fact> facts = new ArrayList<>(scope.facts());
    facts.add(new Fact(path, type));
    return scope.knowing(facts);
  }

  /** {@return the value of a variable or field, known by what has been shown of it here} */
  public Expression read(Expression value, Scope scope) {
    List<Symbol> path = scope.facts().isEmpty() ? null : pathOf(value);
    for (Fact fact : path == null ? List.<Fact>of() : scope.facts()) {
      if (fact.path().equals(path)) {
        known.note(value, known.refine(known.of(value), fact.type()));
      }
    }
    return value;
  }

  /**
   * {@return the read of a shell's global, which is narrowed as the local that it was written as}
   */
  public Expression readGlobal(Expression value, String name, Scope scope) {
    globals.put(value, new FieldSymbol(scope.user(), name));
    return read(value, scope);
  }

  /** {@return the scope in which to check a statement or expression that may assign as it goes} */
  public Scope during(Cst node, Scope scope) {
    return scope.facts().isEmpty() ? scope : without(assigned.beforeTheEndOf(node), scope);
  }

  /** {@return the scope once the node may have run, in whole or in part} */
  public Scope after(Cst node, Scope scope) {
    return scope.facts().isEmpty() ? scope : without(assigned.in(node), scope);
  }

  /**
   * {@return the scope inside a lambda or an anonymous class} It may run at any later time, so
   * little stays known.
   */
  public Scope inLambda(Cst lambda, Scope scope) {
    List<Fact> facts = new ArrayList<>(scope.facts());
    facts.removeIf(
        fact ->
            fact.path().size() > 1
                || (fact.path().getFirst() instanceof LocalSymbol local
                    ? writesOf(local).end() > lambda.span().start()
                    : fact.path().getFirst() instanceof FieldSymbol));
    return scope.knowing(facts);
  }

  /** {@return whether a piece of source assigns any variable or field} */
  public boolean assignsAnything(Cst node) {
    return !assigned.in(node).isEmpty();
  }

  /** {@return whether a local keeps its first value} */
  public boolean isNeverAssigned(LocalSymbol local) {
    return writesOf(local).end() == 0;
  }

  boolean isAssignedInLambda(LocalSymbol local) {
    return writesOf(local).isInLambda();
  }

  private LocalWrites writesOf(LocalSymbol local) {
    return writes.computeIfAbsent(local, _ -> LocalWrites.of(local, file));
  }

  private @Nullable List<Symbol> pathOf(Expression value) {
    if (value instanceof ReadField read) {
      List<Symbol> path = read.receiver() == null ? List.of() : pathOf(read.receiver());
      if (path == null) {
        return null;
      }
      List<Symbol> longer = new ArrayList<>(path);
      longer.add(read.field());
      return longer;
    }
    Symbol root = globals.get(value);
    if (value instanceof ReadLocal read && !read.local().isTemporary()) {
      root = read.local();
    } else if (value instanceof WriteLocal write) {
      root = write.local();
    } else if (value instanceof This self) {
      root = self.type().symbol();
    } else if (root == null && value instanceof Convert step && step.value().type().isReference()) {
      return pathOf(step.value());
    }
    return root == null ? null : List.of(root);
  }

  private static Scope without(List<List<String>> assigned, Scope scope) {
    List<Fact> facts = new ArrayList<>(scope.facts());
    for (List<String> target : assigned) {
      facts.removeIf(fact -> isPartOf(target, fact.path()));
    }
    return facts.size() == scope.facts().size() ? scope : scope.knowing(facts);
  }

  /** {@code e}, {@code e.left} and {@code this.left} are each a part of some path to a left. */
  private static boolean isPartOf(List<String> target, List<Symbol> path) {
    List<String> names = new ArrayList<>();
    for (Symbol step : path) {
      switch (step) {
        case LocalSymbol local ->
            names.add(local.name().equals(CompiledForms.SELF) ? "this" : local.name());
        case FieldSymbol field -> names.add(field.name());
        case ClassSymbol _, MethodSymbol _ -> names.add("this");
      }
    }
    if (path.getFirst() instanceof FieldSymbol) {
      // Any number of names may lead to a static field's class: `shop.Outer.Inner.count`.
      for (int skipped = 1; skipped < target.size(); skipped++) {
        if (startsWith(names, target.subList(skipped, target.size()))) {
          return true;
        }
      }
    }
    // A field of `this` is named with or without it.
    return startsWith(names, target)
        || (names.getFirst().equals("this") && startsWith(names.subList(1, names.size()), target));
  }

  private static boolean startsWith(List<String> names, List<String> start) {
    return start.size() <= names.size() && names.subList(0, start.size()).equals(start);
  }
}
