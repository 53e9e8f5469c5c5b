package marcel.semantic.check;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Invalid;
import marcel.semantic.ast.Expression.This;
import marcel.semantic.lookup.Known;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import org.jspecify.annotations.Nullable;

/** The variables that a script declares by assigning them, which live in its binding. */
final class ScriptVariables {
  private static final LibraryMethod BINDING =
      LibraryMethod.of(Known.SCRIPT, "getBinding", Known.BINDING);
  private static final LibraryMethod GET =
      LibraryMethod.of(Known.BINDING, "getVariable", Known.OBJECT, Known.STRING);
  private static final LibraryMethod VARIABLES =
      LibraryMethod.of(Known.BINDING, "getVariables", Known.MAP);

  private final Map<String, Type> predeclared;
  private final Map<String, Type> known;

  ScriptVariables(Map<String, Type> predeclared) {
    this.predeclared = predeclared;
    this.known = new LinkedHashMap<>(predeclared);
  }

  @Nullable Place find(Cst.Name name, Scope scope) {
    Type type = visible(scope).get(name.text());
    return type == null ? null : new Place.Global(name.text(), Code.boxed(type), name.span());
  }

  Set<String> names(Scope scope) {
    return visible(scope).keySet();
  }

  // Field initialisers run before any statement, when only the host's variables have values.
  private Map<String, Type> visible(Scope scope) {
    Site site = scope.site();
    if (site.isScriptCode()) {
      return known;
    }
    return site.owner().isScript() && site.self() == Site.Own.INSTANCE ? predeclared : Map.of();
  }

  /** {@return the type of a variable whose first value has this type} */
  Type declare(String name, Type valueType) {
    Type type = Code.boxed(CommonType.declarable(valueType));
    known.put(name, type);
    return type;
  }

  /** {@return whether the code has an assignment that could declare this variable} */
  static boolean isAssignedIn(Cst code, String name) {
    if (code instanceof Cst.Assignment assignment
        && assignment.target() instanceof Cst.Identifier target
        && target.name().equals(name)) {
      return true;
    }
    for (Cst child : code.children()) {
      if (isAssignedIn(child, name)) {
        return true;
      }
    }
    return false;
  }

  static Expression read(Place.Global variable, Scope scope) {
    Span span = variable.span();
    Type type = variable.type();
    if (type == null || type == PseudoType.ERROR) {
      return new Invalid(span);
    }
    return Code.cast(
        GET.callOn(binding(span, scope), span, Code.constant(variable.name(), span)), type);
  }

  // Binding.setVariable goes by the old value's class, and would refuse one List after another.
  static Expression write(Place.Global variable, Expression value, Scope scope) {
    Span span = variable.span();
    Expression map = VARIABLES.callOn(binding(span, scope), span);
    return Literals.PUT.callOn(map, span, Code.constant(variable.name(), span), value);
  }

  private static Expression binding(Span span, Scope scope) {
    return BINDING.callOn(new This(scope.user().type(), span), span);
  }
}
