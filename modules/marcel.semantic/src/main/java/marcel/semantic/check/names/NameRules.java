package marcel.semantic.check.names;

import java.util.List;
import java.util.function.Function;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.check.Rules;
import marcel.semantic.overload.Operand;
import marcel.semantic.scope.Expected;
import marcel.semantic.scope.Qualifier;
import marcel.semantic.scope.Scope;
import marcel.semantic.symbol.Type;
import org.jspecify.annotations.Nullable;

/** What the other groups may ask of names. */
public final class NameRules {
  final Names bare;
  final Qualifiers qualifiers;
  final ImplicitReceivers receivers;
  final Properties properties;
  final Places places;
  final Assignments assignments;
  final Stores stores;

  public NameRules(Rules rules) {
    this.bare = new Names(rules);
    this.qualifiers = new Qualifiers(rules);
    this.receivers = new ImplicitReceivers(rules);
    this.properties = new Properties(rules);
    this.places = new Places(rules);
    this.assignments = new Assignments(rules);
    this.stores = new Stores(rules);
  }

  // Reading.

  /** {@return the value of a variable, a property or an element} */
  public Expression read(Cst.Expression node, Scope scope) {
    return places.read(node, scope);
  }

  public Expression self(Span span, Scope scope) {
    return receivers.self(span, scope);
  }

  /** {@return a static field, such as an enum's constant that is named without its class} */
  public Expression readStatic(Type owner, Cst.Name name, Scope scope) {
    return properties.read(
        new Place.Property(new Qualifier.Static(owner), name, Place.Form.FIELD), scope);
  }

  /** {@return whether a bare name stands for a value} */
  public boolean isValue(Cst.Name name, Scope scope) {
    return bare.find(name, scope, false) != null;
  }

  /** {@return the value that a bare name stands for, or null, which is not reported} */
  public @Nullable Expression readIfValue(Cst.Name name, Scope scope) {
    Place place = bare.find(name, scope, false);
    return place == null ? null : places.read(place, scope);
  }

  /** {@return the value of {@code owner.name}, or null, which is not reported} */
  public @Nullable Expression readIfProperty(Qualifier owner, Cst.Name name, Scope scope) {
    Place.Property property =
        properties.of(owner, name, Place.Form.DOTTED, Places.Intent.READ, scope);
    return properties.reader(property, scope) == null ? null : properties.read(property, scope);
  }

  /** {@return what would read a property, after a dot or {@code isBare}; or null} */
  public @Nullable Accessor reader(Qualifier owner, Cst.Name name, boolean isBare, Scope scope) {
    return properties.reader(
        new Place.Property(
            owner, name, isBare ? Place.Form.BARE : Place.Form.DOTTED, scope.release()),
        scope);
  }

  /** {@return the properties that could be named on this receiver} */
  public List<String> propertyNames(Qualifier owner, Scope scope) {
    return properties.names(owner, scope);
  }

  // Assigning.

  public Expression assign(Cst.Assignment node, Scope scope, Expected expected) {
    return assignments.check(node, scope, expected);
  }

  /** {@return {@code ++} or {@code --}} */
  public Expression step(Cst.Unary node, Scope scope, Expected expected) {
    return assignments.step(node, scope, expected);
  }

  /** {@return the statement {@code object.name = value}} */
  public Expression writeProperty(Expression object, Cst.Name name, Operand value, Scope scope) {
    Place property = new Place.Property(new Qualifier.Value(object), name, Place.Form.DOTTED);
    return stores.write(property, value, false, scope);
  }

  /** {@return the statement {@code object.@name = value}} */
  public Expression writeField(Expression object, Cst.Name name, Operand value, Scope scope) {
    Place field = new Place.Property(new Qualifier.Value(object), name, Place.Form.FIELD);
    return stores.write(field, value, false, scope);
  }

  // Receivers.

  /** {@return what stands before a dot} */
  public Qualifier qualifier(Cst.Expression receiver, Scope scope) {
    return qualifiers.of(receiver, scope);
  }

  /**
   * {@return what {@code step} makes of a receiver; if {@code safe}, only of one that is not null}
   */
  public Expression through(
      Cst.Expression receiver, boolean safe, Scope scope, Function<Qualifier, Expression> step) {
    return qualifiers.through(receiver, safe, scope, step);
  }

  /** {@return what a bare name may be a member of, nearest first} */
  public List<Qualifier> implicit(Span span, Scope scope) {
    return receivers.implicit(span, scope);
  }

  /** {@return those instances and the delegate, cast to what more is known of them} */
  public List<Qualifier> implicitAsKnown(Span span, Scope scope) {
    return receivers.implicitAsKnown(span, scope);
  }

  /** {@return the result of {@code getDelegate()}, if bare names fall back on one here} */
  public @Nullable Qualifier delegate(Span span, Scope scope) {
    return receivers.delegate(span, scope);
  }

  /** Reports that something needs an instance where there is none. */
  public Expression noInstance(String what, Span span, Scope scope) {
    return receivers.noInstance(what, span, scope);
  }
}
