package marcel.semantic.check;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Invalid;
import marcel.semantic.ast.Expression.This;
import marcel.semantic.lookup.Known;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * The variables that a script declares by assigning them, which live in its binding.
 *
 * <p>Each is known from its first assignment on, taking the statements first and then the functions
 * in order. But a function whose type is inferred is checked out of turn, when a call needs it. If
 * it then misses a variable that should have been known, the program is checked again, with that
 * variable foreseen.
 */
final class ScriptVariables {
  private static final LibraryMethod BINDING =
      LibraryMethod.of(Known.SCRIPT, "getBinding", Known.BINDING);
  private static final LibraryMethod GET =
      LibraryMethod.of(Known.BINDING, "getVariable", Known.OBJECT, Known.STRING);
  private static final LibraryMethod VARIABLES =
      LibraryMethod.of(Known.BINDING, "getVariables", Known.MAP);

  private static final int HOST = -2;
  private static final int STATEMENTS = -1;

  /** A variable's type, and the turn of the code that declares it; a function's is its index. */
  record Declared(Type type, int turn) {}

  private final Map<String, Declared> foreseen;
  private final Map<String, Declared> declared = new HashMap<>();
  private final Map<String, Integer> latestMisses = new HashMap<>();
  private final Map<MethodSymbol, Integer> turns = new HashMap<>();

  ScriptVariables(Map<String, Type> predeclared, Map<String, Declared> foreseen) {
    this.foreseen = foreseen;
    for (Map.Entry<String, Type> variable : predeclared.entrySet()) {
      declared.put(variable.getKey(), new Declared(Code.boxed(variable.getValue()), HOST));
    }
  }

  @Nullable Place find(Cst.Name name, Scope scope) {
    Site site = scope.site();
    if (!site.owner().isScript() || site.self() != Site.Own.INSTANCE) {
      return null;
    }
    int turn = turn(site);
    Declared variable = foreseen.get(name.text());
    if (variable == null || variable.turn() >= turn) {
      variable = declared.get(name.text());
    }
    if (variable != null && variable.turn() <= turn) {
      return new Place.ScriptVariable(name.text(), variable.type(), name.span());
    }
    if (turn > STATEMENTS) {
      latestMisses.merge(name.text(), turn, Math::max);
    }
    return null;
  }

  // Field initialisers run before any statement, when only the host's variables have values.
  private int turn(Site site) {
    if (site.method() == null) {
      return HOST;
    }
    for (int i = turns.size(); i < site.owner().functions().size(); i++) {
      turns.put(site.owner().functions().get(i).info().symbol(), i);
    }
    return turns.getOrDefault(site.method().symbol(), STATEMENTS);
  }

  Set<String> names(Scope scope) {
    return scope.site().isScriptCode() ? declared.keySet() : Set.of();
  }

  @Nullable Type typeOf(String name) {
    Declared variable = declared.get(name);
    return variable == null ? null : variable.type();
  }

  /** {@return the type of a variable whose first value has this type} */
  Type declare(String name, Type valueType, Scope scope) {
    Type type = Code.boxed(CommonType.declarable(valueType));
    declared.put(name, new Declared(type, turn(scope.site())));
    return type;
  }

  /** {@return what should have been foreseen; if that is what was, this check stands} */
  Map<String, Declared> hindsight() {
    Map<String, Declared> needed = new HashMap<>();
    for (Map.Entry<String, Declared> entry : declared.entrySet()) {
      Declared variable = entry.getValue();
      boolean missed = latestMisses.getOrDefault(entry.getKey(), HOST) > variable.turn();
      if ((missed || foreseen.containsKey(entry.getKey())) && variable.type() != PseudoType.ERROR) {
        needed.put(entry.getKey(), variable);
      }
    }
    return needed;
  }

  static Expression read(Place.ScriptVariable variable, Scope scope) {
    Span span = variable.span();
    Type type = variable.type();
    if (type == null || type == PseudoType.ERROR) {
      return new Invalid(span);
    }
    return Code.cast(
        GET.callOn(binding(span, scope), span, Code.constant(variable.name(), span)), type);
  }

  // Binding.setVariable goes by the old value's class, and would refuse one List after another.
  static Expression write(Place.ScriptVariable variable, Expression value, Scope scope) {
    Span span = variable.span();
    Expression map = VARIABLES.callOn(binding(span, scope), span);
    return Literals.PUT.callOn(map, span, Code.constant(variable.name(), span), value);
  }

  private static Expression binding(Span span, Scope scope) {
    return BINDING.callOn(new This(scope.user().type(), span), span);
  }
}
