package marcel.fuzz.nulls;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;

/** Writes values of a wanted type, and now and then of a type that only looks right. */
final class Expressions {
  private static final int DEEPEST = 2;

  private final Choices choose;
  private final List<Form> ownFunctions = new ArrayList<>();

  Expressions(Choices choose) {
    this.choose = choose;
  }

  /** Lets later code call a function of the program. */
  void offer(Type result, String call) {
    ownFunctions.add(new Form(result, Form.Kind.VALUE, call));
  }

  String value(Type wanted, boolean hasTarget, Scope scope) {
    return value(wanted, hasTarget, scope, 0);
  }

  /** {@return a statement that fails unless the place holds what the type says} */
  String use(String place, Type type, Scope scope) {
    return statement(choose.of(Form.of(Form.Kind.USE, type)), place, scope);
  }

  /** {@return a statement that changes what the place holds, or else one that uses it} */
  String store(String place, Type type, Scope scope) {
    List<Form> forms = Form.of(Form.Kind.STORE, type);
    return forms.isEmpty() ? use(place, type, scope) : statement(choose.of(forms), place, scope);
  }

  private String statement(Form form, String place, Scope scope) {
    return fill(form.text().replace("@", place), scope, 0);
  }

  private String value(Type wanted, boolean hasTarget, Scope scope, int depth) {
    List<Scope.Fact> stale =
        scope.facts(choose.weakness()).stream().filter(fact -> fact.type().fits(wanted)).toList();
    if (!stale.isEmpty() && !wanted.isNullable() && choose.errs(choose.weakness(), 5)) {
      return choose.of(stale).place().text();
    }
    if (choose.errs(Mistake.NEAR_MISS, 5)) {
      return exact(choose.of(wanted.nearMisses()), hasTarget && wanted.isClass(), scope, depth);
    }
    List<Scope.Place> places =
        scope.places().stream().filter(place -> scope.typeOf(place).fits(wanted)).toList();
    if (!places.isEmpty() && choose.chance(35 + 20 * depth)) {
      return choose.of(places).text();
    }
    Type type = wanted.isNullable() && choose.chance(20) ? wanted.nonNull() : wanted;
    boolean narrows = hasTarget && !type.subclasses().isEmpty() && choose.chance(50);
    return form(narrows ? choose.of(type.subclasses()) : type, hasTarget, scope, depth);
  }

  private String exact(Type type, boolean hasTarget, Scope scope, int depth) {
    List<Scope.Place> places =
        scope.places().stream().filter(place -> scope.typeOf(place).equals(type)).toList();
    return !places.isEmpty() && choose.chance(60)
        ? choose.of(places).text()
        : form(type, hasTarget, scope, depth);
  }

  private String form(Type type, boolean hasTarget, Scope scope, int depth) {
    List<Form> own = ownFunctions.stream().filter(form -> form.type().fits(type)).toList();
    if (!own.isEmpty() && depth < DEEPEST && choose.chance(30)) {
      return fill(choose.of(own).text(), scope, depth + 1);
    }
    List<Form> targeted = Form.of(Form.Kind.TARGETED_VALUE, type);
    List<Form> forms = Form.of(Form.Kind.VALUE, type);
    if (forms.isEmpty() && !hasTarget) {
      return held(type, scope, depth);
    }
    if (forms.isEmpty() || (hasTarget && !targeted.isEmpty() && choose.chance(25))) {
      forms = targeted;
    }
    if (depth >= DEEPEST || choose.chance(40)) {
      List<Form> leaves = forms.stream().filter(form -> !form.hasHoles()).toList();
      forms = leaves.isEmpty() ? forms.subList(0, 1) : leaves;
    }
    return fill(choose.of(forms).text(), scope, depth + 1);
  }

  /** Gives a target to a form that needs one. */
  private String held(Type type, Scope scope, int depth) {
    return "new Box<%s>(%s).content".formatted(type, form(type, true, scope, depth));
  }

  private String fill(String text, Scope scope, int depth) {
    StringBuilder filled = new StringBuilder();
    Matcher hole = Form.HOLE.matcher(text);
    while (hole.find()) {
      // Between braces may be a lambda, which keeps fewer facts and has an `it` of its own.
      Scope seen = text.lastIndexOf('{', hole.start()) < 0 ? scope : new Scope();
      String value = value(new Type(hole.group(2)), !hole.group(1).isEmpty(), seen, depth);
      hole.appendReplacement(filled, Matcher.quoteReplacement(value));
    }
    return hole.appendTail(filled).toString();
  }
}
