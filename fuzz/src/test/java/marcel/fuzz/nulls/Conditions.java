package marcel.fuzz.nulls;

import java.util.List;

/** Writes tests, and works out what each shows. */
final class Conditions {
  record Condition(String text, Scope ifTrue, Scope ifFalse) {
    Condition negated() {
      return new Condition("!(" + text + ")", /* ifTrue= */ ifFalse, /* ifFalse= */ ifTrue);
    }
  }

  private final Choices choose;
  private final Expressions expressions;

  Conditions(Choices choose, Expressions expressions) {
    this.choose = choose;
    this.expressions = expressions;
  }

  Condition any(Scope scope) {
    return switch (choose.below(12)) {
      case 0 -> any(scope).negated();
      case 1, 2 -> both(scope);
      case 3 -> either(scope);
      default -> single(scope);
    };
  }

  private Condition both(Scope scope) {
    Condition left = single(scope);
    Condition right = second(left.ifTrue());
    return new Condition(
        "(" + left.text() + " && " + right.text() + ")",
        right.ifTrue(),
        joined(scope, left.ifFalse(), right.ifFalse()));
  }

  private Condition either(Scope scope) {
    Condition left = single(scope);
    Condition right = second(left.ifFalse());
    return new Condition(
        "(" + left.text() + " || " + right.text() + ")",
        joined(scope, left.ifTrue(), right.ifTrue()),
        right.ifFalse());
  }

  private static Scope joined(Scope before, Scope one, Scope other) {
    Scope after = before.copy();
    after.join(List.of(one, other));
    return after;
  }

  /** The right side of an operator may rely on the left, or undo it. */
  private Condition second(Scope scope) {
    return switch (choose.below(4)) {
      case 0 -> neutral(expressions.value(Type.INT, false, scope) + " > 0", scope);
      case 1 -> assignment(scope);
      default -> any(scope);
    };
  }

  private Condition assignment(Scope scope) {
    List<Scope.Place> variables =
        scope.assignable().stream().filter(each -> each.type().isNullable()).toList();
    if (variables.isEmpty()) {
      return neutral("flip()", scope);
    }
    Scope.Place variable = choose.of(variables);
    String text =
        "(" + variable.text() + " = " + expressions.value(variable.type(), true, scope) + ")";
    Scope after = scope.copy();
    after.endFactsOf(variable, Mistake.ASSIGNMENT);
    return choose.chance(50)
        ? neutral("sink" + text, after)
        : new Condition(
            text + " != null", after.knowing(variable, variable.type().nonNull()), after);
  }

  private static Condition neutral(String text, Scope scope) {
    return new Condition(text, scope.copy(), scope.copy());
  }

  Condition single(Scope scope) {
    List<Scope.Place> all =
        choose.chance(choose.weakness() == Mistake.UNSTABLE ? 30 : 70)
            ? scope.variables()
            : scope.places();
    List<Scope.Place> open =
        all.stream()
            .filter(
                place ->
                    scope.typeOf(place).isNullable() || !scope.typeOf(place).subclasses().isEmpty())
            .toList();
    if (open.isEmpty() || choose.chance(8)) {
      return choose.chance(50) ? assignment(scope) : neutral("flip()", scope);
    }
    return testing(choose.of(open), scope);
  }

  /** {@return a test of a place that may be null, or of a narrower class} */
  Condition testing(Scope.Place place, Scope scope) {
    Type type = scope.typeOf(place);
    boolean testsClass = !type.subclasses().isEmpty() && (!type.isNullable() || choose.chance(40));
    Type shown = testsClass ? choose.of(type.subclasses()) : type.nonNull();
    List<String> spellings =
        testsClass
            ? List.of("@ instanceof " + shown, "@ !instanceof " + shown)
            : choose.oneOf(
                List.of("@ != null", "@ == null"),
                List.of("null != @", "null == @"),
                List.of("@ !== null", "@ === null"),
                List.of("@", "!@"),
                List.of("@", "!@"),
                List.of("@?.hashCode() != null", "@?.toString() == null"),
                List.of("Objects.nonNull(@)", "Objects.isNull(@)"),
                List.of("(flip() ? @ != null : false)", "(flip() ? @ == null : true)"));
    Scope narrowed = scope.knowing(place, shown);
    // The other outcome shows nothing, but a careless programmer may think so.
    Scope other = joined(scope, scope, narrowed);
    return choose.chance(65)
        ? new Condition(spellings.get(0).replace("@", place.text()), narrowed, other)
        : new Condition(spellings.get(1).replace("@", place.text()), other, narrowed);
  }
}
