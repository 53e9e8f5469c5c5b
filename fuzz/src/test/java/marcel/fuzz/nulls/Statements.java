package marcel.fuzz.nulls;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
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
  private final List<String> lines;

  /** The variables whose narrowing a lambda relies on, which must stay unassigned. */
  private final Set<String> captured = new HashSet<>();

  Statements(Choices choose, Expressions expressions, List<String> lines) {
    this.choose = choose;
    this.expressions = expressions;
    this.conditions = new Conditions(choose, expressions);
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

  private Scope branch(Scope scope, Site site) {
    Scope inside = scope.copy();
    if (choose.chance(50)) {
      useFact(inside);
    }
    block(1 + choose.below(2), inside, site.inside());
    return inside;
  }

  private void statement(Scope scope, Site site) {
    boolean mayNest = choose.below(DEEPEST) >= site.depth();
    switch (choose.below(mayNest ? 25 : 11)) {
      case 0, 1 -> declaration(scope);
      case 2, 3, 4 -> assignment(scope);
      case 5, 6 -> useFact(scope);
      case 7 -> store(scope);
      case 8, 9 -> guard(scope, site);
      case 10 -> lines.add(choose.oneOf("mayThrow()", "runWaiting()"));
      case 11, 12, 13 -> ifElse(scope, site);
      case 14, 15, 16 -> loop(scope, site);
      case 17 -> tryCatch(scope, site);
      case 18, 19 -> lambda(scope, site);
      case 20 -> when(scope, site);
      case 21 -> testedVariable(scope, site);
      case 22 -> copyThenTest(scope, site);
      case 23 -> jumpPastFinally(scope, site);
      default -> patterns(scope, site);
    }
    if (choose.chance(30)) {
      useFact(scope);
    }
  }

  private void useFact(Scope scope) {
    boolean errs = !scope.facts(true).isEmpty() && choose.errs(40);
    if (!scope.facts(errs).isEmpty()) {
      Scope.Fact fact = choose.of(scope.facts(errs));
      lines.add(expressions.use(fact.place().text(), fact.type(), scope));
    }
  }

  void declaration(Scope scope) {
    Type type = choose.type();
    String name = choose.name("v");
    boolean isInferred = type.isClass() && choose.chance(20);
    if (!isInferred && choose.chance(15)) {
      lines.add(type + " " + name);
      lines.add("if (flip()) " + name + " = " + expressions.value(type, true, scope));
      if (!choose.errs(20)) {
        lines.add("else " + name + " = " + expressions.value(type, true, scope));
      }
    } else {
      String value = expressions.value(type, !isInferred, scope);
      lines.add((isInferred ? "def" : type) + " " + name + " = " + value);
    }
    // An unstable local is one that lambdas may assign.
    scope.declare(name, type, isInferred || choose.chance(85), !isInferred);
    if (!type.isClass() && choose.chance(60)) {
      lines.add(expressions.store(name, type, scope));
    }
  }

  private void assignment(Scope scope) {
    List<Scope.Place> all = assignable(scope);
    List<Scope.Place> narrowed = all.stream().filter(scope::hasFactOn).toList();
    if (!all.isEmpty()) {
      assign(choose.of(narrowed.isEmpty() || choose.chance(30) ? all : narrowed), scope);
    }
  }

  private List<Scope.Place> assignable(Scope scope) {
    return scope.assignable().stream().filter(each -> !captured.contains(each.text())).toList();
  }

  private void assign(Scope.Place variable, Scope scope) {
    Type type = choose.chance(30) ? variable.type().nonNull() : variable.type();
    lines.add(variable.text() + " = " + expressions.value(type, true, scope));
    scope.endFactsOf(variable);
    scope.learn(variable, type);
  }

  private void store(Scope scope) {
    if (!scope.places().isEmpty()) {
      Scope.Place place = choose.of(scope.places());
      lines.add(expressions.store(place.text(), scope.typeOf(place), scope));
    }
  }

  private void guard(Scope scope, Site site) {
    Conditions.Condition test = conditions.any(scope);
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
      inside.endFactsOf(original);
    }
    lines.add("if (" + copy + " != null) {");
    useFact(inside);
    Scope end = branch(inside, site);
    lines.add("}");
    scope.join(List.of(end, scope.copy()));
  }

  /** The only way out of the loop is a jump, whose facts the finalizer may end. */
  private void jumpPastFinally(Scope scope, Site site) {
    Scope start = unsettled(scope);
    String label = choose.name("out");
    Conditions.Condition test = conditions.any(start);
    lines.add(label + ": while (true) {");
    lines.add("if (!fuel()) " + site.exit().get());
    lines.add("try { if (" + test.text() + ") break " + label);
    lines.add("} finally {");
    Scope finalizer = start.copy();
    finalizer.join(List.of(test.ifTrue(), test.ifFalse(), start));
    Scope after = test.ifTrue();
    for (Scope.Place variable : assignable(start)) {
      if (choose.chance(40)) {
        assign(variable, finalizer);
        after.endFactsOf(variable);
      }
    }
    lines.add("}}");
    scope.join(List.of(after));
    useFact(scope);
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

  /** {@return the scope of code that may assign some variables at any time, and so no others} */
  private Scope unsettled(Scope scope) {
    Scope inside = scope.copy();
    for (Scope.Place variable : scope.assignable()) {
      if (choose.chance(60)) {
        inside.endFactsOf(variable);
      } else {
        inside.forbidAssigning(variable);
      }
    }
    return inside;
  }

  private void loop(Scope scope, Site site) {
    Scope start = unsettled(scope);
    Site inLoop = new Site(site.depth(), true, site.exit());
    int kind = choose.below(5);
    Conditions.Condition test = conditions.any(start);
    Scope body = kind == 0 ? test.ifTrue() : start.copy();
    lines.add(
        switch (kind) {
          case 0 -> "while (fuel() && " + test.text() + ") {";
          case 1 -> "do {";
          case 2 -> "for (int @ = 0; @ < 2; @++) {".replace("@", choose.name("i"));
          case 3 -> "for (" + choose.name("i") + " in 0..1) {";
          default -> forEach(body);
        });
    useFact(body);
    Scope end = branch(body, inLoop);
    assignment(end);
    lines.add(kind == 1 ? "} while (fuel() && flip())" : "}");
    scope.join(List.of(start, end));
  }

  private String forEach(Scope body) {
    Type type = choose.element();
    String name = choose.name("e");
    String source = expressions.value(new Type("List<" + type + ">"), false, body);
    body.declare(name, type, true, false);
    return "for (%s %s in %s.take(2)) {".formatted(choose.oneOf("def", type.text()), name, source);
  }

  private void tryCatch(Scope scope, Site site) {
    Scope anyTime = unsettled(scope);
    lines.add("try {");
    Scope body = branch(anyTime, site);
    lines.add("mayThrow()");
    assignment(body);
    // What the body has shown at its end may look as if it held in the handler too.
    Scope interrupted = anyTime.copy();
    interrupted.join(List.of(anyTime, body));
    lines.add("} catch (Oops " + choose.name("oops") + ") {");
    Scope handler = branch(interrupted, site);
    scope.join(List.of(body, handler));
    if (choose.chance(40)) {
      lines.add("} finally {");
      interrupted.join(List.of(anyTime, body, handler));
      useFact(interrupted);
      assignment(interrupted);
      scope.join(List.of(interrupted));
    }
    lines.add("}");
  }

  private void lambda(Scope scope, Site site) {
    Scope inside = scope.copy();
    inside.endFactsOfFields();
    List<Scope.Place> assignedLater = new ArrayList<>();
    for (Scope.Place variable : scope.variables()) {
      if (variable.isStable()) {
        inside.forbidAssigning(variable);
      }
      if (assignable(scope).contains(variable) && scope.hasFactOn(variable) && choose.chance(60)) {
        inside.endFactsOf(variable);
        assignedLater.add(variable);
      } else if (scope.hasFactOn(variable)) {
        captured.add(variable.text());
      }
    }
    List<String> around =
        choose.oneOf(
            List.of("later {", "}"),
            List.of("later {", "}"),
            List.of("2.times {", "}"),
            List.of("later(new Runnable() { override fun void run() {", "}})"));
    lines.add(around.get(0));
    useFact(inside);
    branch(inside, new Site(site.depth(), false, () -> "return"));
    lines.add(around.get(1));
    assignedLater.forEach(variable -> assign(variable, scope));
  }
}
