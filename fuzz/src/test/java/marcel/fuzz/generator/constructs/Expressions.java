package marcel.fuzz.generator.constructs;

import static marcel.fuzz.generator.model.Builtin.STRING;
import static marcel.fuzz.generator.model.Precedence.POSTFIX;
import static marcel.fuzz.generator.model.Precedence.PREFIX;
import static marcel.fuzz.generator.model.Primitive.BOOL;
import static marcel.fuzz.generator.model.Primitive.INT;
import static marcel.fuzz.generator.model.Primitive.LONG;

import java.util.List;
import java.util.function.Supplier;
import marcel.fuzz.generator.model.Big;
import marcel.fuzz.generator.model.Builtin;
import marcel.fuzz.generator.model.Declared;
import marcel.fuzz.generator.model.Expression;
import marcel.fuzz.generator.model.Place;
import marcel.fuzz.generator.model.Primitive;
import marcel.fuzz.generator.model.Scope;
import marcel.fuzz.generator.model.Type;
import marcel.fuzz.generator.model.Type.ArrayOf;
import marcel.fuzz.generator.model.Type.Box;
import marcel.fuzz.generator.model.Type.Functional;
import marcel.fuzz.generator.model.Type.ListOf;
import marcel.fuzz.generator.model.Type.MapOf;

/** Chooses among the constructs that can give a value of some type. */
final class Expressions extends Construct {
  /** The chance in percent that an expression is a variable or a literal, by depth. */
  private static final List<Integer> LEAVES = List.of(0, 0, 0, 10, 40, 65, 85, 100);

  /** The depth from which a value is built from its type alone. */
  private static final int BOTTOM = 12;

  Expressions(Generator all) {
    super(all);
  }

  Expression exactly(Type type, Scope scope) {
    return part("exact", type, scope, () -> compound(type, scope));
  }

  Expression withTarget(Type type, Scope scope) {
    if (isAtBottom()) {
      return exactly(type, scope);
    }
    return choose()
        .<Expression>menu()
        .or(12, () -> exactly(type, scope))
        .or(5, () -> all.conversions.implicit(type, scope))
        .or(2, type.isNullable(), () -> choose().percent(50) ? Literals.nothing(type) : null)
        .or(40, () -> bare(type, scope))
        .or(3, () -> betweenLiterals(type, scope))
        .or(
            4,
            type instanceof ListOf && !isExhausted(),
            () -> all.containers.appendedLiteral((ListOf) type, scope))
        .or(3, () -> part("targeted", type, scope, () -> all.branches.withTarget(type, scope)))
        .orSinceRelease(
            1,
            () ->
                part(
                    "targeted",
                    type,
                    scope,
                    () -> all.locks.block(type, inner -> targeted(type, inner), scope)))
        .choose();
  }

  Expression withoutTarget(Type type, Scope scope) {
    return choose().percent(10)
        ? part("untargeted", type, scope, () -> all.branches.withCommonType(type, scope))
        : exactly(type, scope);
  }

  /** A literal that takes its type from its target or parameter, or null. */
  Expression bare(Type type, Scope scope) {
    if (choose().percent(40)) {
      return null;
    }
    if (type instanceof Functional functional) {
      Expression reference =
          !isExhausted() && choose().sinceRelease(35)
              ? all.methodReferences.fitting(functional, scope)
              : null;
      return reference != null ? reference : all.lambdas.literal(functional, scope);
    }
    if (!(type instanceof ArrayOf || type instanceof ListOf)) {
      return null;
    }
    return !isExhausted() && choose().percent(30)
        ? part("bare", type, scope, () -> all.iterableOperations.comprehension(type, scope))
        : all.containers.literal(type, scope);
  }

  /** A choice between such literals, or null. */
  Expression betweenLiterals(Type type, Scope scope) {
    boolean hasLiterals =
        type instanceof ArrayOf || type instanceof ListOf || type instanceof Functional;
    return hasLiterals && !isExhausted()
        ? part("bare", type, scope, () -> all.conditionals.ofLiterals(type, scope))
        : null;
  }

  boolean isExhausted() {
    return choose().depth() >= LEAVES.size() - 1;
  }

  /**
   * Whether only values of exactly the needed types may be asked for, with no conversion and no
   * subtype. A literal needs only types that are older than its own, so generation ends.
   */
  boolean isAtBottom() {
    return choose().depth() >= BOTTOM;
  }

  private Expression part(String kind, Type type, Scope scope, Supplier<Expression> compound) {
    Supplier<Expression> whole =
        () -> {
          boolean isLeaf = isExhausted() || choose().percent(LEAVES.get(choose().depth()));
          Expression value = isLeaf ? null : compound.get();
          return value != null ? value : leaf(type, scope);
        };
    Supplier<Expression> least = () -> choose().deeper(9, () -> all.literals.of(type, scope));
    return choose().part(kind + " " + type.marcel(), whole, least);
  }

  private Expression leaf(Type type, Scope scope) {
    Place variable = all.places.variable(scope, place -> place.type().equals(type));
    boolean literalIsLong = !(type instanceof Primitive) && type != STRING;
    return variable != null && choose().percent(literalIsLong ? 90 : 70)
        ? variable.read()
        : all.literals.of(type, scope);
  }

  private Expression compound(Type type, Scope scope) {
    return choose()
        .<Expression>menu()
        .or(22, () -> ofItsOwn(type, scope))
        .or(5, () -> all.conversions.explicit(type, scope))
        .or(14, () -> all.calls.declared(type, scope))
        .or(3, () -> all.library.call(type, scope))
        .or(7, () -> all.places.read(type, scope))
        .or(7, () -> all.assignments.giving(type, scope))
        .or(9, () -> all.branches.exactly(type, scope))
        .or(4, type.hasText(), () -> all.prelude.logged(exactly(type, scope)))
        .or(4, type.isNullable(), () -> all.calls.safely(type, scope))
        .or(3, type.isNullable(), () -> all.places.safely(type, scope))
        .or(2, type.isNullable(), () -> all.iterableOperations.find(type, scope))
        .or(1, type.isNullable() || type == LONG, () -> notNull(exactly(type, scope)))
        .or(2, () -> all.containers.element(type, scope))
        .or(1, () -> all.conversions.sideways(type, scope))
        .or(2, () -> all.iterableOperations.sequenceMethod(type, scope))
        .or(1, () -> all.dynamics.giving(type, scope))
        .or(2, () -> all.asyncs.block(type, scope))
        .orSinceRelease(1, () -> all.typePatterns.ternary(type, scope))
        .orSinceRelease(1, () -> all.locks.block(type, inner -> exact(type, inner), scope))
        .orSinceRelease(8, () -> all.anonymousClasses.of(type, scope))
        .orSinceRelease(8, type instanceof Functional, () -> reference((Functional) type, scope))
        .orSinceRelease(4, type == INT, () -> all.conditions.sign(scope))
        .orSinceRelease(1, () -> all.dynamics.unwrapped(type, scope))
        .choose();
  }

  private Expression ofItsOwn(Type type, Scope scope) {
    return switch (type) {
      case Primitive _ when type == BOOL -> all.conditions.test(scope);
      case Primitive number -> all.operators.arithmetic(number, scope);
      case Builtin _ -> type == STRING ? all.strings.compound(scope) : null;
      case Big big -> all.bigNumbers.arithmetic(big, scope);
      case ArrayOf array -> all.containers.array(array, scope);
      case ListOf list -> all.containers.list(list, scope);
      case Box _ -> null;
      case Declared declared ->
          choose()
              .<Expression>menu()
              .or(1, () -> all.calls.withProperties(declared, scope))
              .or(1, () -> all.literals.of(type, scope))
              .choose();
      case MapOf _, Functional _ -> all.literals.of(type, scope);
    };
  }

  private Expression reference(Functional type, Scope scope) {
    Expression reference = all.methodReferences.fitting(type, scope);
    return reference == null ? null : Conversions.as(reference, type);
  }

  private static Expression notNull(Expression value) {
    return value
        .meaning(value.type(), "((" + value.type().java() + ") notNull(%s))")
        .spelled(value.at(POSTFIX) + "!!", PREFIX);
  }
}
