package marcel.fuzz.nulls;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Writes statements, one to a line, and follows their effect on a {@link Scope}. */
final class Statements {
  private static final int DEEPEST = 3;

  /** Where a statement stands. {@code exit} is how to leave its function. */
  record Site(int depth, boolean isInLoop, Supplier<String> exit) {
    Site inside() {
      return new Site(depth + 1, isInLoop, exit);
    }
  }

  private final Choices choose;
  private final Expressions expressions;
  private final Conditions conditions;
  private final Hazards hazards;
  private final List<String> lines;

  /** The variables whose narrowing a lambda relies on, which must stay unassigned. */
  private final Set<String> captured = new HashSet<>();

  Statements(Choices choose, Expressions expressions, List<String> lines) {
    this.choose = choose;
    this.expressions = expressions;
    this.conditions = new Conditions(choose, expressions);
    this.hazards = new Hazards(choose, expressions, this, lines);
    this.lines = lines;
  }

  /** Writes some statements, and then uses the variables that they declare. */
  void block(int length, Scope scope, Site site) {
    int older = scope.variables().size();
    for (int i = 0; i < length; i++) {
      statement(scope, site);
    }
    List<Scope.Place> all = scope.variables();
    all.subList(older, all.size()).forEach(variable -> use(variable, scope));
  }

  void use(Scope.Place place, Scope scope) {
    lines.add(expressions.use(place.text(), scope.typeOf(place), scope));
  }

  Scope branch(Scope scope, Site site) {
    Scope inside = scope.copy();
    if (choose.chance(50)) {
      useFact(inside);
    }
    block(1 + choose.below(2), inside, site.inside());
    return inside;
  }

  private void statement(Scope scope, Site site) {
    if (site.depth() < 2 && choose.chance(30)) {
      temptation(scope, site);
      return;
    }
    boolean mayNest = choose.below(DEEPEST) >= site.depth();
    switch (choose.below(mayNest ? 25 : 11)) {
      case 0, 1 -> declaration(scope);
      case 2, 3, 4 -> assignment(scope);
      case 5, 6 -> useFact(scope);
      case 7 -> store(scope);
      case 8, 9 -> guard(conditions.any(scope), scope, site);
      case 10 -> lines.add(choose.oneOf("mayThrow()", "runWaiting()"));
      case 11, 12, 13 -> ifElse(scope, site);
      case 14, 15, 16 -> hazards.loop(scope, site);
      case 17 -> hazards.tryCatch(scope, site);
      case 18, 19 -> hazards.lambda(scope, site);
      case 20 -> when(scope, site);
      case 21 -> testedVariable(scope, site);
      case 22 -> copyThenTest(scope, site);
      case 23 -> hazards.jumpPastFinally(scope, site);
      default -> patterns(scope, site);
    }
    if (choose.chance(30)) {
      useFact(scope);
    }
  }

  /** Writes a narrowing, and then the construct that the program's weakness overlooks. */
  private void temptation(Scope scope, Site site) {
    if (choose.weakness() == Mistake.UNSTABLE && choose.chance(50)) {
      lines.add(
          "Node "
              + scope.declare(choose.name("n"), Type.NODE, true, true).text()
              + " = new Node(text(), thing(), node())");
    }
    if (choose.weakness() != Mistake.UNSTABLE && choose.chance(70)) {
      Type type = choose.element().nullable();
      Scope.Place variable = scope.declare(choose.name("v"), type, true, true);
      lines.add(type + " " + variable.text() + " = " + expressions.value(type, true, new Scope()));
      Conditions.Condition test = conditions.testing(variable, scope);
      guard(test.ifTrue().typeOf(variable).isNullable() ? test.negated() : test, scope, site);
    } else {
      guard(conditions.any(scope), scope, site);
    }
    switch (choose.weakness()) {
      case ASSIGNMENT -> assignment(scope);
      case LOOP -> hazards.loop(scope, site);
      case TRY -> hazards.tryCatch(scope, site);
      case LAMBDA -> hazards.lambda(scope, site);
      case OTHER_PATH -> ifElse(scope, site);
      case NEAR_MISS, DECLARATION, UNSTABLE -> {}
    }
    useFact(scope);
  }

  void useFact(Scope scope) {
    useFact(scope, 60);
  }

  /** {@return the fact that a new statement relies on, if there is any to rely on} */
  Optional<Scope.Fact> useFact(Scope scope, int percentWrong) {
    Mistake weakness = choose.weakness();
    boolean errs = !scope.facts(weakness).isEmpty() && choose.errs(weakness, percentWrong);
    List<Scope.Fact> facts = scope.facts(errs ? weakness : null);
    if (facts.isEmpty()) {
      return Optional.empty();
    }
    Scope.Fact fact = choose.of(facts);
    String place = fact.place().text();
    if (fact.stale() == Mistake.UNSTABLE) {
      int dot = place.lastIndexOf('.');
      lines.add(dot < 0 ? "runWaiting()" : place.substring(0, dot) + ".clear()");
    }
    lines.add(expressions.use(place, fact.type(), scope));
    return Optional.of(fact);
  }

  void declaration(Scope scope) {
    Type type = choose.type();
    String name = choose.name("v");
    boolean isInferred = type.isClass() && choose.chance(20);
    if (!isInferred && choose.chance(15)) {
      lines.add(type + " " + name);
      lines.add("if (flip()) " + name + " = " + expressions.value(type, true, scope));
      if (!choose.errs(Mistake.DECLARATION, 30)) {
        lines.add("else " + name + " = " + expressions.value(type, true, scope));
      }
    } else {
      String value = expressions.value(type, !isInferred, scope);
      lines.add((isInferred ? "def" : type) + " " + name + " = " + value);
    }
    boolean isStable = isInferred || choose.chance(choose.weakness() == Mistake.UNSTABLE ? 60 : 90);
    if (!isStable) {
      lines.add("later { " + name + " = " + expressions.value(type, true, new Scope()) + " }");
    }
    scope.declare(name, type, isStable, !isInferred);
    if (!type.isClass() && choose.chance(60)) {
      lines.add(expressions.store(name, type, scope));
    }
  }

  void assignment(Scope scope) {
    List<Scope.Place> all = assignable(scope);
    List<Scope.Place> narrowed = all.stream().filter(scope::hasFactOn).toList();
    if (!all.isEmpty()) {
      assign(choose.of(narrowed.isEmpty() || choose.chance(30) ? all : narrowed), scope);
    }
  }

  void freeze(Scope.Place variable) {
    captured.add(variable.text());
  }

  List<Scope.Place> assignable(Scope scope) {
    return scope.assignable().stream().filter(each -> !captured.contains(each.text())).toList();
  }

  void assign(Scope.Place variable, Scope scope) {
    Type type = choose.chance(20) ? variable.type().nonNull() : variable.type();
    String value =
        type.isNullable() && choose.chance(40) ? "null" : expressions.value(type, true, scope);
    lines.add(variable.text() + " = " + value);
    scope.endFactsOf(variable, Mistake.ASSIGNMENT);
    scope.learn(variable, type);
  }

  private void store(Scope scope) {
    if (!scope.places().isEmpty()) {
      Scope.Place place = choose.of(scope.places());
      lines.add(expressions.store(place.text(), scope.typeOf(place), scope));
    }
  }

  private void guard(Conditions.Condition test, Scope scope, Site site) {
    if (choose.chance(15)) {
      lines.add("assert " + test.text());
    } else {
      lines.add("if (" + test.negated().text() + ") " + jump(site));
    }
    scope.join(List.of(test.ifTrue()));
  }

  private String jump(Site site) {
    if (site.isInLoop() && choose.chance(70)) {
      return choose.oneOf("break", "continue");
    }
    return choose.chance(30) ? "throw new Oops()" : site.exit().get();
  }

  private void ifElse(Scope scope, Site site) {
    Conditions.Condition test = conditions.any(scope);
    lines.add("if (" + test.text() + ") {");
    List<Scope> ends = new ArrayList<>(List.of(branch(test.ifTrue(), site)));
    if (choose.chance(20)) {
      lines.add(jump(site));
      ends.clear();
    }
    if (choose.chance(40)) {
      lines.add("} else {");
      ends.add(branch(test.ifFalse(), site));
    } else {
      ends.add(test.ifFalse());
    }
    lines.add("}");
    scope.join(ends);
  }

  private void testedVariable(Scope scope, Site site) {
    Type type = choose.element().nonNull();
    String name = choose.name("t");
    lines.add(
        "if (%s %s = %s) {".formatted(type, name, expressions.value(type.nullable(), true, scope)));
    Scope inside = scope.copy();
    use(inside.declare(name, type, true, false), inside);
    Scope end = branch(inside, site);
    lines.add("}");
    scope.join(List.of(end, scope.copy()));
  }

  /** A test of a copy speaks for the original, until that is assigned. */
  private void copyThenTest(Scope scope, Site site) {
    List<Scope.Place> nullable =
        assignable(scope).stream()
            .filter(each -> each.isStable() && each.type().isNullable())
            .toList();
    if (nullable.isEmpty()) {
      return;
    }
    Scope.Place original = choose.of(nullable);
    String copy = choose.name("c");
    lines.add("def " + copy + " = " + original.text() + choose.oneOf("", "?.toString()"));
    boolean isChanged = choose.chance(50);
    if (isChanged) {
      assign(original, scope);
    }
    Scope inside = scope.knowing(original, original.type().nonNull());
    if (isChanged) {
      inside.endFactsOf(original, Mistake.ASSIGNMENT);
    }
    lines.add("if (" + copy + " != null) {");
    useFact(inside);
    Scope end = branch(inside, site);
    lines.add("}");
    scope.join(List.of(end, scope.copy()));
  }

  private void when(Scope scope, Site site) {
    lines.add("when {");
    List<Scope> ends = new ArrayList<>();
    Scope rest = scope;
    for (int arms = 1 + choose.below(2); arms > 0; arms--) {
      Conditions.Condition test = conditions.single(rest);
      lines.add(test.text() + " -> {");
      ends.add(branch(test.ifTrue(), site));
      lines.add("}");
      rest = test.ifFalse();
    }
    lines.add("else -> {");
    ends.add(branch(rest, site));
    lines.add("}}");
    scope.join(ends);
  }

  private void patterns(Scope scope, Site site) {
    List<Scope.Place> wide =
        scope.places().stream().filter(each -> !scope.typeOf(each).subclasses().isEmpty()).toList();
    if (wide.isEmpty()) {
      declaration(scope);
      return;
    }
    Scope.Place subject = choose.of(wide);
    Type type = choose.of(scope.typeOf(subject).subclasses());
    String name = choose.name("p");
    Scope matched = scope.knowing(subject, type);
    matched.declare(name, type, true, false);
    boolean isSwitch = choose.chance(60);
    lines.add(
        (isSwitch ? "switch (%s) { %s %s -> {" : "if (%s instanceof %s %s) {")
            .formatted(subject.text(), type, name));
    lines.add(expressions.use(name, type, matched));
    Scope end = branch(matched, site);
    lines.add(isSwitch ? "}}" : "}");
    scope.join(List.of(end, scope.copy()));
  }
}
