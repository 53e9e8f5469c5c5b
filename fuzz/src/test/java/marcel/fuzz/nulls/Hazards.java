package marcel.fuzz.nulls;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Writes loops, tries and lambdas: the code that does not run in the order in which it stands. */
final class Hazards {
  private final Choices choose;
  private final Expressions expressions;
  private final Conditions conditions;
  private final Statements statements;
  private final List<String> lines;

  Hazards(Choices choose, Expressions expressions, Statements statements, List<String> lines) {
    this.choose = choose;
    this.expressions = expressions;
    this.conditions = new Conditions(choose, expressions);
    this.statements = statements;
    this.lines = lines;
  }

  void loop(Scope scope, Statements.Site site) {
    Scope start = unsettled(scope, Mistake.LOOP);
    Statements.Site inLoop = new Statements.Site(site.depth(), true, site.exit());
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
    Optional<Scope.Fact> reliedOn = statements.useFact(body, 80);
    Scope end = statements.branch(body, inLoop);
    undo(reliedOn, end);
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

  void tryCatch(Scope scope, Statements.Site site) {
    Scope anyTime = unsettled(scope, Mistake.TRY);
    lines.add("try {");
    Scope first = anyTime.copy();
    for (Scope.Fact fact : first.facts(Mistake.TRY)) {
      undo(Optional.of(fact), first);
    }
    Scope body = statements.branch(first, site);
    lines.add("mayThrow()");
    statements.assignment(body);
    // What the body has shown at its end may look as if it held in the handler too.
    Scope interrupted = anyTime.copy();
    interrupted.join(List.of(body, anyTime), Mistake.TRY);
    lines.add("} catch (Oops " + choose.name("oops") + ") {");
    statements.useFact(interrupted);
    Scope handler = statements.branch(interrupted, site);
    scope.join(List.of(body, handler));
    if (choose.chance(40)) {
      lines.add("} finally {");
      interrupted.join(List.of(body, handler, anyTime), Mistake.TRY);
      statements.useFact(interrupted);
      statements.assignment(interrupted);
      scope.join(List.of(interrupted));
    }
    lines.add("}");
  }

  /** The only way out of the loop is a jump, whose facts the finalizer may end. */
  void jumpPastFinally(Scope scope, Statements.Site site) {
    Scope start = unsettled(scope, Mistake.LOOP);
    String label = choose.name("out");
    Conditions.Condition test = conditions.any(start);
    lines.add(label + ": while (true) {");
    lines.add("if (!fuel()) " + site.exit().get());
    lines.add("try { if (" + test.text() + ") break " + label);
    lines.add("} finally {");
    Scope finalizer = start.copy();
    finalizer.join(List.of(test.ifTrue(), test.ifFalse(), start));
    Scope after = test.ifTrue();
    for (Scope.Place variable : statements.assignable(start)) {
      if (choose.chance(40)) {
        statements.assign(variable, finalizer);
        after.endFactsOf(variable, Mistake.TRY);
      }
    }
    lines.add("}}");
    scope.join(List.of(after));
    statements.useFact(scope);
  }

  void lambda(Scope scope, Statements.Site site) {
    Scope inside = scope.copy();
    inside.endFactsOfFields();
    List<Scope.Place> assignedLater = new ArrayList<>();
    for (Scope.Place variable : scope.variables()) {
      if (variable.isStable()) {
        inside.forbidAssigning(variable);
      }
      if (statements.assignable(scope).contains(variable)
          && scope.hasFactOn(variable)
          && choose.chance(60)) {
        inside.endFactsOf(variable, Mistake.LAMBDA);
        assignedLater.add(variable);
      } else if (scope.hasFactOn(variable)) {
        statements.freeze(variable);
      }
    }
    List<String> around =
        choose.oneOf(
            List.of("later {", "}"),
            List.of("later {", "}"),
            List.of("2.times {", "}"),
            List.of("later(new Runnable() { override fun void run() {", "}})"));
    lines.add(around.get(0));
    statements.useFact(inside);
    statements.branch(inside, new Statements.Site(site.depth(), false, () -> "return"));
    lines.add(around.get(1));
    assignedLater.forEach(variable -> statements.assign(variable, scope));
  }

  /** {@return the scope of code that may assign some variables at any time, and so no others} */
  private Scope unsettled(Scope scope, Mistake cause) {
    Scope inside = scope.copy();
    for (Scope.Place variable : scope.assignable()) {
      if (choose.chance(60)) {
        inside.endFactsOf(variable, cause);
      } else {
        inside.forbidAssigning(variable);
      }
    }
    return inside;
  }

  /** Assigns the variable of a stale fact, so that relying on that fact does harm. */
  private void undo(Optional<Scope.Fact> reliedOn, Scope scope) {
    for (Scope.Place variable : statements.assignable(scope)) {
      if (reliedOn.filter(fact -> fact.place().root().equals(variable.text())).isPresent()) {
        statements.assign(variable, scope);
      }
    }
  }
}
