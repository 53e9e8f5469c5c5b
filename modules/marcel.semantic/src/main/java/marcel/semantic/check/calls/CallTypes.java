package marcel.semantic.check.calls;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Lambda;
import marcel.semantic.build.Code;
import marcel.semantic.check.Rules;
import marcel.semantic.lookup.CompiledForms;
import marcel.semantic.mistakes.NarrowedTotals;
import marcel.semantic.overload.Argument;
import marcel.semantic.overload.Match;
import marcel.semantic.overload.Operand;
import marcel.semantic.scope.Expected;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.MethodSignature;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Generics;
import marcel.semantic.types.Inference;
import marcel.semantic.types.Known;
import marcel.semantic.types.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * The known types of one call whose method has been chosen. Its variables come from the receiver,
 * then the plain arguments, then the target, then the lambdas from left to right.
 *
 * <pre>
 * people.map { it.name }    // the receiver gives E, which is the lambda's it; its result gives R
 * </pre>
 */
final class CallTypes {
  private final Rules rules;
  private final Match match;
  private final @Nullable Expression receiver;
  private final MethodInfo method;
  private final MethodSignature signature;
  private final Inference inference;

  private CallTypes(
      Rules rules,
      Match match,
      @Nullable Expression receiver,
      MethodInfo method,
      MethodSignature signature) {
    this.rules = rules;
    this.match = match;
    this.receiver = receiver;
    this.method = method;
    this.signature = signature;
    this.inference = rules.known.inference(signature.typeParameters());
  }

  static CallTypes ofMethod(Rules rules, Match match, @Nullable Expression receiver) {
    MethodInfo chosen = match.candidate().method();
    MethodInfo method =
        receiver == null || chosen.isStatic() ? chosen : overrideIn(receiver, chosen, rules);
    CallTypes call =
        new CallTypes(
            rules, match, receiver, method, HeldLambdas.signature(method, receiver, rules));
    if (receiver != null && match.candidate().takesReceiver()) {
      call.inference.fromReceiver(call.signature.parameters().getFirst(), rules.known.of(receiver));
      if (rules.table.isMarcel(method.owner())) {
        KnownType extended =
            Known.substitute(call.signature.parameters().getFirst(), _ -> Known.ANY);
        rules.mismatches.checkGiven(receiver, extended, receiver.span());
      }
    } else if (receiver != null && !method.isStatic()) {
      call.inference.fromReceiver(
          rules.generics.arguments(rules.known.of(receiver), method.owner()));
    }
    return call;
  }

  /** The arguments of {@code created} are inferred, if it has none. */
  static CallTypes ofConstructor(Rules rules, Match match, KnownType.OfClass created) {
    MethodInfo constructor = match.candidate().method();
    MethodSignature declared = rules.generics.signature(constructor);
    List<KnownType.Variable> variables = new ArrayList<>(declared.typeParameters());
    variables.addAll(rules.generics.typeParameters(created.symbol()));
    KnownType own = rules.generics.ownType(created.symbol());
    CallTypes call =
        new CallTypes(
            rules,
            match,
            null,
            constructor,
            new MethodSignature(variables, declared.parameters(), own));
    KnownType.OfClass given = created.arguments().isEmpty() ? created.outer() : created;
    if (given != null) {
      call.inference.fromReceiver(rules.generics.arguments(given));
    }
    return call;
  }

  /**
   * A Shape that is known as a Circle has the {@code copy()} of Circle, which may give a Circle.
   */
  private static MethodInfo overrideIn(Expression receiver, MethodInfo method, Rules rules) {
    for (Type type : rules.knownCasts.sharperTypes(receiver)) {
      for (MethodInfo other : rules.members.methods(type, method.name())) {
        if (!other.isStatic()
            && other.result().isReference()
            && rules.hierarchy.isSubtype(other.result(), method.result())
            && other.parameterTypes().equals(method.parameterTypes())) {
          return other;
        }
      }
    }
    return method;
  }

  /** {@return what the parameter of a setter wants} */
  Expected.Target onlyTarget() {
    return Expected.target(match.targets().getFirst(), inference.requirement(pattern(0)));
  }

  /** {@return each argument, converted for its parameter} */
  List<Expression> arguments(List<Argument> arguments, Expected expected) {
    for (int i = 0; i < arguments.size(); i++) {
      Operand operand = arguments.get(i).operand();
      Generics.FunctionType shape = operand instanceof Operand.Lambda ? functionType(i) : null;
      if (shape != null) {
        inference.expectFromLambda(shape.result());
      }
      learnFromPlain(operand, pattern(i));
    }
    if (expected instanceof Expected.Target target
        && CompiledForms.splicedVariable(method) == null) {
      inference.fromTarget(signature.result(), target.knownType());
    }
    List<Expression> values = new ArrayList<>(arguments.size());
    for (int i = 0; i < arguments.size(); i++) {
      Operand operand = arguments.get(i).operand();
      values.add(
          operand instanceof Operand.Functional lambda ? lambda(lambda, i) : value(operand, i));
    }
    return values;
  }

  /** {@return the type that the signature has for an argument} */
  private KnownType pattern(int argument) {
    int slot = match.slots().get(argument);
    KnownType type = signature.parameters().get(slot + match.candidate().hidden());
    boolean isGathered = match.spreads() && slot == match.candidate().parameters().size() - 1;
    return isGathered && type instanceof KnownType.OfArray array ? array.element() : type;
  }

  private void learnFromPlain(Operand operand, KnownType pattern) {
    Expression value = operand.checked();
    if (value != null) {
      inference.fromValue(pattern, HeldLambdas.asArgument(value, pattern, rules));
    } else if (operand instanceof Operand.ListLiteral list
        && !(pattern instanceof KnownType.Variable)) {
      KnownType element = Objects.requireNonNullElse(rules.generics.element(pattern), Known.ANY);
      for (Operand each : list.elements()) {
        learnFromPlain(each, element);
      }
    }
  }

  /** {@return an argument that is no lambda} */
  private Expression value(Operand operand, int index) {
    Type type = match.targets().get(index);
    KnownType pattern = pattern(index);
    Expression cast = onlyCast(operand, type);
    if (cast != null) {
      return cast;
    }
    if (LookUps.isFallbackNumber(method.name(), operand, pattern, inference, rules)) {
      return rules.expressions.complete(operand, type);
    }
    // The library's zip takes text too, so its Iterable is marked as a mere hint.
    KnownType wanted = pattern.isInferred() ? Known.ANY : pattern;
    KnownType sought = LookUps.target(method.name(), index, operand, pattern, receiver, rules);
    boolean wasOpen = operand.checked() == null;
    Expression value =
        rules.expressions.complete(
            operand, Expected.target(type, sought != null ? sought : inference.targetFor(wanted)));
    if (Known.mentions(wanted, _ -> true)) {
      rules.mismatches.checkGiven(value, inference.requirement(wanted), operand.span());
    }
    if (wasOpen) {
      inference.fromValue(pattern, rules.known.of(value));
    }
    return receiver == null ? value : HeldLambdas.forParameter(value, pattern, method, rules);
  }

  /**
   * {@return the argument with a mere cast, where an assignment would convert it; else null} An
   * argument never counts by its truth, and a number is never narrowed: its cast must fail.
   */
  private @Nullable Expression onlyCast(Operand operand, Type parameter) {
    if (parameter == Primitive.BOOL) {
      return rules.targets.cast(rules.expressions.alone(operand), parameter, operand.span());
    }
    Primitive wanted = Numbers.numeric(parameter);
    Primitive held =
        wanted != null && operand.type().equals(CoreTypes.OBJECT)
            ? Numbers.numeric(rules.knownOperands.knownClass(operand))
            : null;
    if (wanted == null || held == null || Numbers.widens(held, wanted)) {
      return null;
    }
    Expression number = Objects.requireNonNull(operand.checked());
    rules.mismatches.checkCast(number, parameter, operand.span());
    return rules.targets.convert(rules.known.asWritten(number, Known.OBJECT), parameter);
  }

  /** {@return the patterns of what a lambda argument takes and gives, or null} */
  private Generics.@Nullable FunctionType functionType(int index) {
    MethodInfo functional = rules.abstractMethods.functional(match.targets().get(index));
    return functional != null && pattern(index) instanceof KnownType.OfClass named
        ? rules.generics.functionType(named, functional)
        : null;
  }

  private Expression lambda(Operand.Functional lambda, int index) {
    Type type = match.targets().get(index);
    KnownType pattern = pattern(index);
    MethodInfo functional = rules.abstractMethods.functional(type);
    Generics.FunctionType shape = functionType(index);
    for (int i = 0; shape != null && i < shape.parameters().size(); i++) {
      // The Entry of `Entry::getKey` must not replace an Entry<K, V> that is known already.
      KnownType written =
          lambda instanceof Operand.Lambda || inference.isOpen(shape.parameters().get(i))
              ? lambda.declared(i)
              : null;
      if (written != null) {
        inference.fromConsumer(shape.parameters().get(i), written);
      } else {
        inference.promise(shape.parameters().get(i));
      }
    }
    Expression checked =
        rules.expressions.lambdaArgument(
            lambda,
            Expected.target(type, inference.targetFor(pattern)),
            functional == null ? null : resultBox(index, functional),
            receiver);
    Lambda code = Code.lambdaIn(checked);
    if (code != null) {
      NarrowedTotals.check(method, code, rules);
    }
    if (shape != null && code != null) {
      KnownType result = rules.known.functionOf(code).result();
      KnownType seed = inference.promised(shape.result());
      if (rules.seeds.isReliedOn(seed.erasure(), code, shape, result.erasure())) {
        rules.mismatches.checkFedBack(result, seed, lambda.span());
      }
      inference.fromValue(shape.result(), result);
    } else {
      inference.fromValue(pattern, rules.known.of(checked));
    }
    return rules.targets.convert(
        checked, Expected.target(type, inference.requirement(pattern)), lambda.span());
  }

  /**
   * {@return the box that Java code names as a lambda's result, or null} That is a static target: a
   * lambda for a {@code Function<T, Boolean>} may give any value, which counts by its truth.
   */
  private @Nullable Type resultBox(int index, MethodInfo functional) {
    MethodInfo callee = match.candidate().method();
    if (!functional.result().isReference()
        || !(match.targets().get(index) instanceof ClassType type)) {
      return null;
    }
    int slot = match.slots().get(index) + match.candidate().hidden();
    if (!(rules.generics.signature(callee).parameters().get(slot)
        instanceof KnownType.OfClass named)) {
      return null;
    }
    KnownType.OfClass written =
        rules.table.isMarcel(callee.owner()) ? KnownType.ofClass(type.symbol(), List.of()) : named;
    KnownType result = rules.generics.functionType(written, functional).result();
    return result instanceof KnownType.OfClass
            && Primitive.unboxed(result.erasure()) != null
            && !rules.table.isMarcel(type.symbol())
        ? result.erasure()
        : null;
  }

  /**
   * {@return what is known of the result, once the arguments and any omitted type have been
   * checked}
   */
  KnownType result() {
    if (method.symbol().isConstructor()) {
      return inference.solve(signature.result());
    }
    if (receiver != null
        && method.name().equals("getClass")
        && method.owner().equals(CoreTypes.OBJECT.symbol())) {
      return Known.of(
          CoreTypes.CLASS,
          KnownType.unknown(KnownType.of(Numbers.boxed(rules.known.of(receiver).erasure())), null));
    }

    MethodSignature completed = rules.signatures.known(method.symbol());
    KnownType pattern =
        completed == null || Known.isJust(completed.result(), method.result())
            ? signature.result()
            : completed.result();
    String spliced = CompiledForms.splicedVariable(method);
    return Known.substitute(
        pattern,
        variable ->
            variable.name().equals(spliced)
                ? spliced(inference.solve(variable))
                : inference.solve(variable));
  }

  /** {@return what the variable of this name has been found to be} */
  KnownType solution(String name) {
    return signature.typeParameters().stream()
        .filter(variable -> variable.name().equals(name))
        .findFirst()
        .map(variable -> Known.read(inference.solve(variable)))
        .orElse(Known.OBJECT);
  }

  private KnownType spliced(KnownType type) {
    KnownType element =
        rules.generics.isA(type, CoreTypes.ITERATOR) ? null : rules.generics.element(type);
    return element == null
        ? type
        : element instanceof KnownType.Plain ? Known.boxed(element).asInferred() : element;
  }
}
