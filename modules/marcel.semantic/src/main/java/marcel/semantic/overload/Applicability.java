package marcel.semantic.overload;

import java.util.ArrayList;
import java.util.List;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Constant;
import marcel.semantic.build.Code;
import marcel.semantic.convert.Containers;
import marcel.semantic.convert.Conversions;
import marcel.semantic.inheritance.AbstractMethods;
import marcel.semantic.lookup.DefaultValue;
import marcel.semantic.symbol.Annotation;
import marcel.semantic.symbol.ArrayType;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Hierarchy;
import marcel.semantic.types.Numbers;
import org.jspecify.annotations.Nullable;

/** Whether arguments fit one candidate, and how much converting that takes. */
public final class Applicability {
  private final Hierarchy hierarchy;
  private final AbstractMethods abstractMethods;
  private final Conversions conversions;
  private final Containers containers;

  /** The phases of resolution; each admits what those before it do. */
  public enum Phase {
    SUBTYPING,
    BOXING,
    VARIADIC,
    CONVERTING,
    CASTING,
    NEVER;

    Phase orLater(Phase other) {
      return compareTo(other) >= 0 ? this : other;
    }
  }

  public Applicability(
      Hierarchy hierarchy,
      AbstractMethods abstractMethods,
      Conversions conversions,
      Containers containers) {
    this.hierarchy = hierarchy;
    this.abstractMethods = abstractMethods;
    this.conversions = conversions;
    this.containers = containers;
  }

  /** {@return the earliest way in which the arguments fit, or null} */
  public @Nullable Match match(Candidate candidate, List<Argument> arguments) {
    if (!candidate.isVariadic() && arguments.size() > candidate.parameters().size()) {
      return null;
    }
    if (arguments.isEmpty() || !arguments.getLast().trailing()) {
      return match(candidate, arguments, /* lambdaLast= */ false);
    }
    // A trailing lambda is the next positional argument, or else the last parameter. After a named
    // argument it is the other way round.
    boolean followsName =
        arguments.size() > 1 && arguments.get(arguments.size() - 2).name() != null;
    return earlier(
        match(candidate, arguments, /* lambdaLast= */ followsName),
        match(candidate, arguments, /* lambdaLast= */ !followsName));
  }

  private @Nullable Match match(Candidate candidate, List<Argument> arguments, boolean lambdaLast) {
    Match spread =
        candidate.isVariadic() ? fit(candidate, arguments, /* spreads= */ true, lambdaLast) : null;
    return earlier(spread, fit(candidate, arguments, /* spreads= */ false, lambdaLast));
  }

  /** {@return the match of the earlier phase; in a tie, the first} */
  private static @Nullable Match earlier(@Nullable Match first, @Nullable Match second) {
    return first == null || (second != null && second.phase().compareTo(first.phase()) < 0)
        ? second
        : first;
  }

  private @Nullable Match fit(
      Candidate candidate, List<Argument> arguments, boolean spreads, boolean lambdaLast) {
    List<MethodInfo.Parameter> parameters = candidate.parameters();
    int last = parameters.size() - 1;
    List<Integer> slots = new ArrayList<>(arguments.size());
    List<Type> targets = new ArrayList<>(arguments.size());
    Phase phase = spreads ? Phase.VARIADIC : Phase.SUBTYPING;
    int next = 0;
    for (Argument argument : arguments) {
      boolean positional = argument.name() == null && !(argument.trailing() && lambdaLast);
      int slot =
          argument.name() != null
              ? indexOf(parameters, argument.name())
              : positional ? next++ : last;
      boolean gathered = spreads && slot >= last;
      slot = gathered ? last : slot;
      if (slot < 0 || slot > last || (gathered ? !positional : slots.contains(slot))) {
        return null;
      }
      Type type = parameters.get(slot).type();
      Type target = gathered && type instanceof ArrayType array ? array.element() : type;
      phase = phase.orLater(phase(argument.operand(), target));
      if (phase == Phase.NEVER
          || (isLossless(parameters.get(slot)) && losesDigits(argument.operand(), target))) {
        return null;
      }
      slots.add(slot);
      targets.add(target);
    }
    boolean usesDefaults = false;
    for (int slot = 0; slot < (spreads ? last : last + 1); slot++) {
      if (!slots.contains(slot)) {
        if (DefaultValue.of(parameters.get(slot)) == null) {
          return null;
        }
        usesDefaults = true;
      }
    }
    return new Match(candidate, phase, slots, targets, spreads, usesDefaults);
  }

  /**
   * A literal's elements convert as in an assignment, which may narrow them. A parameter can forbid
   * that: in {@code ints + [2.5]}, the overload for ints leaves the literal to another.
   */
  private static boolean isLossless(MethodInfo.Parameter parameter) {
    return Annotation.find(parameter.annotations(), CoreTypes.LOSSLESS.symbol()) != null;
  }

  /** {@return whether a literal would have to narrow a number to become the target} */
  public boolean losesDigits(Operand operand, Type target) {
    List<Operand> elements =
        operand instanceof Operand.ListLiteral literal
            ? literal.elements()
            : operand instanceof Operand.Comprehension loop ? List.of(loop.result()) : List.of();
    Containers.Shape shape = containers.shape(target);
    for (Operand element : elements) {
      if (shape != null
          && shape.element() instanceof Primitive
          && Primitive.unboxed(element.type()) != null
          && phase(element, shape.element()) == Phase.NEVER) {
        return true;
      }
    }
    return false;
  }

  public static int indexOf(List<MethodInfo.Parameter> parameters, Cst.Name name) {
    for (int i = 0; i < parameters.size(); i++) {
      if (parameters.get(i).name().equals(name.text())) {
        return i;
      }
    }
    return -1;
  }

  /** {@return the first phase in which a prepared operand may be passed as this type} */
  public Phase phase(Operand operand, Type parameter) {
    if (parameter == PseudoType.ERROR) {
      return Phase.SUBTYPING;
    }
    Phase phase =
        switch (operand) {
          case Operand.Value value -> ofValue(value.value(), parameter);
          case Operand.Waiting waiting -> ofValue(Code.sample(waiting.type()), parameter);
          case Operand.AsKnown known -> ofKnown(known, parameter);
          case Operand.Functional lambda -> ofLambda(lambda, parameter);
          case Operand.ListLiteral listed -> ofContainer(listed, listed.elements(), parameter);
          case Operand.Comprehension loop -> ofContainer(loop, List.of(loop.result()), parameter);
          case Operand.Choice choice -> ofChoice(choice, parameter);
          case Operand.Deferred _ ->
              throw new IllegalArgumentException("the operand is not prepared");
        };
    boolean wraps = parameter.equals(CoreTypes.DYNOBJ) && phase.compareTo(Phase.CONVERTING) > 0;
    return wraps ? Phase.CONVERTING : phase;
  }

  private Phase ofValue(Expression value, Type parameter) {
    Type type = value.type();
    if (Code.isAbsent(value) || hierarchy.isSubtype(type, parameter)) {
      return Phase.SUBTYPING;
    }
    Primitive primitive = Primitive.unboxed(type);
    if (primitive != null && parameter instanceof Primitive wanted) {
      if (!Numbers.widens(primitive, wanted)) {
        return holds(wanted, value) ? Phase.CONVERTING : Phase.NEVER;
      }
      if (primitive == Primitive.CHAR && wanted != Primitive.CHAR) {
        return Phase.CONVERTING;
      }
      return type == primitive ? Phase.SUBTYPING : Phase.BOXING;
    }
    if (type instanceof Primitive) {
      return hierarchy.isSubtype(Numbers.boxed(type), parameter) ? Phase.BOXING : Phase.NEVER;
    }
    if (type instanceof ArrayType array) {
      return containers.copyOfArray(value, array, parameter) != null
          ? Phase.CONVERTING
          : Phase.NEVER;
    }
    return type.equals(CoreTypes.OBJECT) ? Phase.CASTING : Phase.NEVER;
  }

  private Phase ofKnown(Operand.AsKnown operand, Type parameter) {
    Phase earliest =
        hierarchy.isSubtype(operand.value().type(), parameter)
            ? Phase.SUBTYPING
            : operand.added().contains(parameter) ? Phase.CONVERTING : Phase.NEVER;
    for (Type type : operand.types()) {
      Phase phase =
          ofValue(
              type.equals(operand.value().type()) ? operand.value() : Code.sample(type), parameter);
      earliest = phase.compareTo(earliest) < 0 ? phase : earliest;
    }
    return earliest;
  }

  // A choice is passed as its common type; failing that, each branch may fit on its own.
  private Phase ofChoice(Operand.Choice choice, Type parameter) {
    Type common = choice.type();
    Phase byArms = ofEachArm(choice, parameter);
    if (hierarchy.isSubtype(common, CoreTypes.LAMBDA)) {
      return byArms;
    }
    Phase whole = ofValue(Code.sample(common), parameter);
    byArms = byArms.orLater(Phase.CONVERTING);
    return whole.compareTo(byArms) <= 0 ? whole : byArms;
  }

  public Phase ofEachArm(Operand.Choice choice, Type parameter) {
    Phase latest = Phase.SUBTYPING;
    for (Operand arm : choice.arms()) {
      latest = latest.orLater(phase(arm, parameter));
    }
    return latest;
  }

  private static boolean holds(Primitive narrower, Expression value) {
    if (!(value instanceof Constant constant && constant.value() instanceof Number number)) {
      return false;
    }
    if (number instanceof Double wide) {
      return narrower == Primitive.FLOAT
          && Float.isFinite(wide.floatValue()) == Double.isFinite(wide)
          && (wide.floatValue() == 0) == (wide == 0);
    }
    return !(number instanceof Float)
        && narrower.isIntegral()
        && Numbers.cast(Numbers.cast(number, narrower), Primitive.LONG).equals(number.longValue());
  }

  private Phase ofLambda(Operand.Functional lambda, Type parameter) {
    MethodInfo method = abstractMethods.functional(parameter);
    if (method != null) {
      return lambda.fits(method) ? Phase.SUBTYPING : Phase.NEVER;
    }
    if (parameter.equals(CoreTypes.OBJECT)) {
      return Phase.BOXING;
    }
    return hierarchy.isSubtype(lambda.type(), parameter) ? Phase.SUBTYPING : Phase.NEVER;
  }

  private Phase ofContainer(Operand container, List<Operand> elements, Type parameter) {
    if (hierarchy.isSubtype(container.type(), parameter)) {
      return Phase.SUBTYPING;
    }
    Containers.Shape shape = containers.shape(parameter);
    if (shape == null) {
      return Phase.NEVER;
    }
    return convertAll(elements, shape.element()) ? Phase.CONVERTING : Phase.NEVER;
  }

  /** {@return whether an element of a literal converts to its target} */
  public boolean converts(Operand element, Type target) {
    if (element instanceof Operand.Choice choice) {
      return convertAll(choice.forTarget(target).arms(), target);
    }
    return element.hasFixedType()
        ? conversions.allows(element.type(), target)
        : phase(element, target) != Phase.NEVER;
  }

  private boolean convertAll(List<Operand> elements, Type target) {
    for (Operand element : elements) {
      if (!converts(element, target)) {
        return false;
      }
    }
    return true;
  }
}
