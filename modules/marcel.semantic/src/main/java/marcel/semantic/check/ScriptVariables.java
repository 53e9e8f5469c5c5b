package marcel.semantic.check;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.Environment;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Conversion;
import marcel.semantic.ast.Expression.Convert;
import marcel.semantic.ast.Expression.Invalid;
import marcel.semantic.ast.Expression.This;
import marcel.semantic.lookup.Known;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.Primitive;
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

  private final boolean includeLocals;
  private final Map<String, Declared> foreseen;
  private final Map<String, Declared> declared = new LinkedHashMap<>();
  private final Map<String, Integer> latestMisses = new HashMap<>();
  private final Map<MethodSymbol, Integer> turns = new HashMap<>();

  /** For code that is not a script's. */
  ScriptVariables() {
    this.foreseen = Map.of();
    this.includeLocals = false;
  }

  ScriptVariables(Environment environment, Map<String, Declared> foreseen) {
    this.foreseen = foreseen;
    this.includeLocals = environment.keepsLocals();
    for (Map.Entry<String, Type> variable : environment.variables().entrySet()) {
      Type type = includeLocals ? variable.getValue() : Code.boxed(variable.getValue());
      declared.put(variable.getKey(), new Declared(type, HOST));
    }
  }

  /** {@return whether the locals of the top level are among them, as in a shell} */
  boolean includeLocals() {
    return includeLocals;
  }

  /** {@return whether the locals of this declaration are to be {@linkplain #adopt adopted}} */
  boolean wants(Cst.Statement declaration, Scope scope) {
    return includeLocals
        && scope.site().owner().statements().stream()
            .anyMatch(statement -> statement.span().equals(declaration.span()));
  }

  /** Adds the statements that move into the binding the locals which {@code after} has gained. */
  void adopt(Scope before, Scope after, List<Expression> statements) {
    Deque<LocalSymbol> gained = new ArrayDeque<>();
    for (Scope.Variable local = after.variables();
        local != null && before.find(local.symbol().name()) == null;
        local = local.previous()) {
      gained.addFirst(local.symbol());
    }
    for (LocalSymbol local : gained) {
      declared.put(local.name(), new Declared(local.type(), STATEMENTS));
      Place.ScriptVariable place =
          new Place.ScriptVariable(local.name(), local.type(), local.span());
      statements.add(write(place, Code.read(local, local.span()), before));
    }
  }

  /** {@return those that the script itself declares} */
  Map<String, Type> ofScript() {
    Map<String, Type> own = new LinkedHashMap<>();
    for (Map.Entry<String, Declared> variable : declared.entrySet()) {
      if (variable.getValue().turn() != HOST) {
        own.put(variable.getKey(), variable.getValue().type());
      }
    }
    return own;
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
    Expression stored =
        GET.callOn(binding(span, scope), span, Code.constant(variable.name(), span));
    Expression value = Code.cast(stored, Code.boxed(type));
    return type instanceof Primitive ? new Convert(Conversion.UNBOX, value, type, span) : value;
  }

  // Binding.setVariable goes by the old value's class, and would refuse one List after another.
  static Expression write(Place.ScriptVariable variable, Expression value, Scope scope) {
    Span span = variable.span();
    Expression map = VARIABLES.callOn(binding(span, scope), span);
    return Literals.PUT.callOn(map, span, Code.constant(variable.name(), span), Code.box(value));
  }

  private static Expression binding(Span span, Scope scope) {
    return BINDING.callOn(new This(scope.user().type(), span), span);
  }
}
