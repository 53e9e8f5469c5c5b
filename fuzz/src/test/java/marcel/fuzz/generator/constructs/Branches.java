package marcel.fuzz.generator.constructs;

import static java.util.stream.Collectors.joining;
import static marcel.fuzz.generator.model.Builtin.OBJECT;
import static marcel.fuzz.generator.model.Builtin.STRING;
import static marcel.fuzz.generator.model.Precedence.CONDITIONAL;
import static marcel.fuzz.generator.model.Precedence.POSTFIX;
import static marcel.fuzz.generator.model.Precedence.PREFIX;
import static marcel.fuzz.generator.model.Primitive.BOOL;
import static marcel.fuzz.generator.model.Primitive.BYTE;
import static marcel.fuzz.generator.model.Primitive.CHAR;
import static marcel.fuzz.generator.model.Primitive.INT;
import static marcel.fuzz.generator.model.Primitive.LONG;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import marcel.fuzz.generator.model.Code;
import marcel.fuzz.generator.model.Declared;
import marcel.fuzz.generator.model.Expression;
import marcel.fuzz.generator.model.Label;
import marcel.fuzz.generator.model.Place;
import marcel.fuzz.generator.model.Primitive;
import marcel.fuzz.generator.model.Scope;
import marcel.fuzz.generator.model.Type;
import marcel.fuzz.generator.model.Type.Box;

/** {@code when} and {@code switch}, and the choice between those and the {@link Conditionals}. */
final class Branches extends Construct {
  /** Writes the body of a branch. */
  private interface Arm {
    Code write(Scope scope, boolean isLast);
  }

  /**
   * What a {@code switch} tests. Its labels see {@code outside}, and its branches {@code inside}.
   */
  private record Subject(Place value, Scope outside, Scope inside) {}

  Branches(Generator all) {
    super(all);
  }

  Expression exactly(Type type, Scope scope) {
    Function<Scope, Expression> value = inner -> exact(type, inner);
    return choose()
        .<Expression>menu()
        .or(5, () -> selection(type, scope, value, value, true))
        .or(
            2,
            () ->
                all.conditionals.ternary(
                    type, truth(scope), exact(type, scope), exact(type, scope)))
        .or(3, type.isNullable(), () -> all.conditionals.elvis(type, type, scope))
        .or(1, type instanceof Primitive, () -> all.conditionals.elvis(type, type, scope))
        .choose();
  }

  /** Each branch converts to the target on its own. */
  Expression withTarget(Type type, Scope scope) {
    Function<Scope, Expression> value = inner -> targeted(type, inner);
    boolean hasElse = !type.isNullable() || choose().percent(70);
    boolean isPrimitive = type instanceof Primitive;
    return choose()
        .<Expression>menu()
        .or(4, () -> selection(type, scope, value, value, hasElse))
        .or(2, isPrimitive && type.isNumber(), () -> all.conditionals.promotedTernary(type, scope))
        .or(2, isPrimitive, () -> all.conditionals.elvis(type, type.boxed(), scope))
        .orSinceRelease(2, isPrimitive || type.isNullable(), () -> covering(type, value, scope))
        .choose();
  }

  /** The branches differ, and {@code type} is their common type. */
  Expression withCommonType(Type type, Scope scope) {
    if (type.isNullable() && choose().percent(30)) {
      // Without else, the value may be null.
      Function<Scope, Expression> value = inner -> exact(type, inner);
      return selection(type, scope, value, value, false);
    }
    if (type == OBJECT && choose().percent(30)) {
      // Neither is a supertype of the other.
      Expression number = exact(choose().of(Primitive.numbers()).boxed(), scope);
      return all.conditionals.ternary(type, truth(scope), number, exact(STRING, scope));
    }
    Type other;
    if (type instanceof Primitive number && number.isPromoted()) {
      other = all.types.favourite(number.andNarrower());
    } else if (type instanceof Box box) {
      other = box.primitive();
    } else {
      other = all.types.any(t -> t.isSubtypeOf(type) || (type == OBJECT && t.hasText()));
    }
    if (other == null) {
      return null;
    }
    Function<Scope, Expression> first = inner -> Conversions.convert(exact(other, inner), type);
    return choose().percent(50)
        ? selection(type, scope, first, inner -> exact(type, inner), true)
        : all.conditionals.ternary(type, truth(scope), first.apply(scope), exact(type, scope));
  }

  Code statement(Scope scope) {
    Arm arm = (inner, _) -> all.statements.some(1, 1, inner.nested()).inBraces();
    return whenOrSwitch(scope, arm, choose().percent(50));
  }

  /** A {@code when} or {@code switch} that always takes one of its branches. */
  Code exhaustive(Scope scope, Function<Scope, Code> branch) {
    return whenOrSwitch(scope, (inner, _) -> branch.apply(inner), true);
  }

  /** A {@code switch} without {@code else} that covers every case, and does nothing for null. */
  Code covering(Scope scope) {
    return covering(scope, (inner, _) -> all.statements.some(1, 1, inner.nested()).inBraces(), "");
  }

  /** Such a switch as the end of a function. */
  Code returningInEveryCase(Scope scope) {
    Code code = covering(scope, (inner, _) -> all.statements.returning(inner), "");
    return new Code(code.marcel(), code.java() + "throw new IllegalStateException();\n");
  }

  private Expression selection(
      Type type,
      Scope scope,
      Function<Scope, Expression> first,
      Function<Scope, Expression> last,
      boolean hasElse) {
    Steps steps = steps();
    String result = steps.result(type);
    Code code = whenOrSwitch(scope, valued(result, first, last), hasElse);
    return steps.add(code.java()).give(type, code.marcel(), PREFIX, result);
  }

  private Arm valued(
      String result, Function<Scope, Expression> first, Function<Scope, Expression> last) {
    return (inner, isLast) ->
        isLast
            ? all.bodies.valued(new Bodies.Sink(result, last), inner)
            : all.bodies.valuedOrJump(new Bodies.Sink(result, first), inner);
  }

  /** For a null subject it gives null, or throws if its target is primitive. */
  private Expression covering(Type target, Function<Scope, Expression> value, Scope scope) {
    Steps steps = steps();
    String result = steps.result(target);
    String unmatched =
        target instanceof Primitive ? "if (true) throw new IllegalStateException();" : "";
    Code code = covering(scope, valued(result, value, value), unmatched);
    return steps.add(code.java()).give(target, code.marcel(), PREFIX, result);
  }

  private Code covering(Scope scope, Arm arm, String unmatched) {
    Type type = all.coveringLabels.coverable(scope);
    return switchOn(
        all.typePatterns.subject(type, scope),
        scope,
        subject -> {
          List<Supplier<Label>> labels =
              all.coveringLabels.labels(subject.value(), subject.outside(), subject.inside());
          if (choose().percent(30)) {
            labels.addFirst(() -> pattern(subject, true));
          }
          return arms(labels, arm, null, unmatched);
        });
  }

  private Code whenOrSwitch(Scope scope, Arm arm, boolean hasElse) {
    if (choose().percent(50)) {
      Supplier<Label> label = () -> anyOf(List.of(truth(scope)), scope);
      return arms(some(label, 1, hasElse), arm, hasElse ? scope : null, "").under("when", "");
    }
    boolean hasPatterns = choose().sinceRelease(35);
    Expression value =
        hasPatterns
            ? all.typePatterns.subject(
                choose().percent(60) ? all.typePatterns.subjectType() : subjectType(), scope)
            : exact(subjectType(), scope);
    return switchOn(
        value,
        scope,
        subject -> {
          boolean areConstant = choose().percent(70);
          Supplier<Label> label =
              () ->
                  hasPatterns && choose().percent(80)
                      ? pattern(subject, choose().percent(40))
                      : values(subject, areConstant);
          return arms(some(label, 2, hasElse), arm, hasElse ? subject.inside() : null, "");
        });
  }

  private Code switchOn(Expression value, Scope scope, Function<Subject, Code> arms) {
    Type type = value.type();
    Steps steps = steps();
    String held = steps.hold(value);
    String name = choose().percent(25) ? choose().name("v") : "it";
    Scope outside = scope.nested();
    outside.hide("it");
    Scope inside = outside.nested();
    inside.declare(Place.constant(type, name, held));
    String header = (name.equals("it") ? "" : type.marcel() + " " + name + " = ") + value.marcel();
    Code code =
        arms.apply(new Subject(inside.variables.getLast(), outside, inside))
            .under("switch (" + header + ")", "");
    return steps.add(code.java()).finish(code.marcel());
  }

  private List<Supplier<Label>> some(Supplier<Label> label, int most, boolean hasElse) {
    return Collections.nCopies(
        hasElse && choose().percent(4) ? 0 : choose().between(1, most), label);
  }

  /**
   * The branches. The twin tests them from the top and leaves a labelled block after the first.
   *
   * @param otherwise what the {@code else} sees, or null if there is none
   * @param unmatched what the twin does if it takes no branch
   */
  private Code arms(List<Supplier<Label>> labels, Arm arm, Scope otherwise, String unmatched) {
    String exit = all.temporary();
    Steps steps = steps().add(exit + ": {");
    List<String> lines = new ArrayList<>();
    for (Supplier<Label> next : labels) {
      Label label = next.get();
      Code body = arm.write(label.scope(), otherwise == null && lines.size() == labels.size() - 1);
      steps.add("if (" + steps.use(label.test()) + ") {");
      steps.add(body.java()).add("break " + exit + ";\n}");
      lines.add(label.test().marcel() + " -> " + body.marcel());
    }
    if (otherwise != null) {
      Code body = arm.write(otherwise, true);
      steps.add(body.java());
      lines.add(choose().percent(90) ? lines.size() : 0, "else -> " + body.marcel());
    }
    return steps.add(unmatched).add("}").finish(String.join("\n", lines));
  }

  /** Tests between commas, which are tried until one holds. */
  private Label anyOf(List<Expression> tests, Scope scope) {
    Steps steps = steps();
    String matched = steps.result(BOOL);
    for (Expression test : tests) {
      steps.add("if (!" + matched + ") {");
      steps.add(matched + " = " + steps.use(test) + ";\n}");
    }
    String written =
        tests.stream()
            .map(test -> test.spelled(test.at(CONDITIONAL), POSTFIX).alone())
            .collect(joining(", "));
    return new Label(steps.give(BOOL, written, POSTFIX, matched), scope);
  }

  private Label values(Subject subject, boolean areConstant) {
    Type type = subject.value().type();
    return anyOf(
        Stream.generate(() -> label(type, areConstant, subject.outside()))
            .limit(choose().between(1, 3))
            .map(label -> matches(type, subject.value().load(), label))
            .toList(),
        subject.inside());
  }

  /** {@code T name}, perhaps with a guard, or {@code in values}. */
  private Label pattern(Subject subject, boolean hasGuard) {
    Place value = subject.value();
    // A dynamic delegate would take "T name" for a call.
    if (value.type() instanceof Primitive
        || subject.outside().hasDynamicDelegate
        || choose().percent(25)) {
      return anyOf(
          Stream.generate(() -> all.memberships.label(value.read(), subject.outside()))
              .limit(choose().of(1, 1, 2))
              .toList(),
          subject.inside());
    }
    Type tested = all.typePatterns.subtypeOf(value.type());
    return all.typePatterns.label(tested, value, hasGuard, subject.outside(), subject.inside());
  }

  private Type subjectType() {
    return choose().percent(25)
        ? choose().of(BYTE, CHAR, LONG, new Box(INT))
        : all.types.any(type -> type instanceof Primitive || type.isNullable());
  }

  private Expression label(Type subject, boolean isConstant, Scope scope) {
    if (subject.isNullable() && choose().percent(8)) {
      return Literals.nothing(subject);
    }
    if (subject instanceof Declared type && type.kind == Declared.Kind.ENUM && isConstant) {
      String constant = choose().of(type.constants);
      return Expression.atom(type, constant, type.java() + "." + constant);
    }
    if (subject.isNumber() && choose().percent(subject == INT ? 10 : 30)) {
      Primitive other = choose().of(INT, INT, CHAR, LONG);
      return all.literals.primitive(
          all.conditions.mayTestEquality(subject, other) ? other : subject.unboxed());
    }
    Type type = subject instanceof Box box ? box.primitive() : subject;
    return isConstant && !(type instanceof Declared)
        ? all.literals.of(type, scope)
        : exact(type, scope);
  }

  private Expression matches(Type type, String subject, Expression label) {
    return all.conditions
        .equal(Expression.atom(type, "", subject), label)
        .spelled(label.marcel(), label.precedence());
  }
}
