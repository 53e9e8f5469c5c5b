package marcel.fuzz.generator.constructs;

import static marcel.fuzz.generator.model.Builtin.OBJECT;
import static marcel.fuzz.generator.model.Precedence.CONDITIONAL;
import static marcel.fuzz.generator.model.Precedence.POSTFIX;
import static marcel.fuzz.generator.model.Precedence.RELATIONAL;
import static marcel.fuzz.generator.model.Precedence.SHIFT;
import static marcel.fuzz.generator.model.Primitive.BOOL;

import marcel.fuzz.generator.model.Code;
import marcel.fuzz.generator.model.Declared;
import marcel.fuzz.generator.model.Expression;
import marcel.fuzz.generator.model.Label;
import marcel.fuzz.generator.model.Place;
import marcel.fuzz.generator.model.Precedence;
import marcel.fuzz.generator.model.Primitive;
import marcel.fuzz.generator.model.Scope;
import marcel.fuzz.generator.model.Type;

/** {@code value instanceof T name}, and {@code T name} as the label of a {@code switch}. */
final class TypePatterns extends Construct {
  /** A test, and the scope in which it has held. */
  record Match(Expression test, Scope scope) {
    Place variable() {
      return scope.variables.getLast();
    }
  }

  TypePatterns(Generator all) {
    super(all);
  }

  /** The name is in scope on the right of {@code &&}, or of {@code ||} after a negation. */
  Expression condition(Scope scope) {
    Match match = match(scope);
    Expression rest = truth(match.scope());
    return choose().percent(60)
        ? all.conditions.logic(match.test(), "&&", rest)
        : all.conditions.logic(Conditions.not(match.test()), "||", rest);
  }

  Expression ternary(Type type, Scope scope) {
    Match match = match(scope);
    Expression matched = exact(type, match.scope());
    return choose().percent(60)
        ? all.conditionals.ternary(type, match.test(), matched, exact(type, scope))
        : all.conditionals.ternary(type, Conditions.not(match.test()), exact(type, scope), matched);
  }

  Code statement(Scope scope) {
    Match match = match(scope);
    Code shown = all.statements.show(match.variable().read());
    if (choose().percent(35)) {
      Code guard =
          Statements.ifElse(Conditions.not(match.test()), all.statements.jump(scope), null);
      scope.declare(match.variable());
      return guard.then(shown);
    }
    Code matched = shown.then(all.statements.some(0, 1, match.scope()));
    Code other = all.statements.some(0, 1, scope.nested());
    return choose().percent(60)
        ? Statements.ifElse(match.test(), matched, other)
        : Statements.ifElse(Conditions.not(match.test()), other, matched);
  }

  Match match(Scope scope) {
    Type type = subjectType();
    Expression value = subject(type, scope);
    Type tested = subtypeOf(type);
    Steps steps = steps();
    String held = steps.hold(value);
    Scope inside = scope.nested();
    String name = choose().name("v");
    String test = bind(name, tested, held, inside, steps);
    String marcel = value.at(SHIFT) + " instanceof " + tested.marcel() + " " + name;
    // Directly inside [ ] the name would be a dynamic delegate's property, so it gets parentheses.
    Precedence precedence = scope.hasDynamicDelegate ? Precedence.LOOSEST : RELATIONAL;
    return new Match(steps.give(BOOL, marcel, precedence, test), inside);
  }

  /** A type whose values have several classes. */
  Type subjectType() {
    Type declared = all.types.any(type -> type instanceof Declared);
    return declared != null && choose().percent(60) ? declared : OBJECT;
  }

  /**
   * An {@code Object} passes through a call. A variable would be narrowed, and then be compared and
   * converted by its known type, which the twin does not follow.
   */
  Expression subject(Type type, Scope scope) {
    if (!type.isNullable()) {
      return exact(type, scope);
    }
    Expression value =
        choose().percent(50) ? exact(type, scope) : all.places.nullable(subtypeOf(type), scope);
    return type == OBJECT
        ? all.prelude.logged(Conversions.convert(value, OBJECT))
        : value.type().equals(type) ? value : Conversions.as(value, type);
  }

  Type subtypeOf(Type type) {
    Type found =
        all.types.any(
            other ->
                other.isSubtypeOf(type)
                    || (type == OBJECT && (other.isNullable() || other instanceof Primitive)));
    return found == null ? type : found.boxed();
  }

  /** {@code outside} is what a guard sees, and {@code inside} what the branch does. */
  Label label(Type tested, Place subject, boolean hasGuard, Scope outside, Scope inside) {
    Scope branch = inside.nested();
    if (subject.type() == OBJECT) {
      branch.hide(subject.marcel());
    }
    Scope guarded = outside.nested();
    String name = choose().percent(20) ? "_" : choose().name("v");
    Steps steps = steps();
    String test = bind(name, tested, subject.load(), guarded, steps);
    guarded.hide("_");
    if (!name.equals("_")) {
      branch.declare(guarded.variables.getLast());
    }
    String marcel = tested.marcel() + " " + name;
    Expression matches = steps.give(BOOL, marcel, POSTFIX, test);
    if (!hasGuard) {
      return new Label(matches, branch);
    }
    Expression guard = truth(guarded);
    return new Label(
        all.conditions
            .logic(matches, "&&", guard)
            .spelled(marcel + " if " + guard.at(CONDITIONAL), POSTFIX),
        branch);
  }

  /** The twin declares the variable whether or not the test holds. Gives the test. */
  private String bind(String name, Type tested, String held, Scope scope, Steps steps) {
    String test = "((Object) " + held + " instanceof " + tested.java() + ")";
    String value = test + " ? (" + tested.java() + ") (Object) " + held + " : null";
    steps.add(all.locals.bind(scope, name, tested, value, choose().percent(40)));
    return test;
  }
}
