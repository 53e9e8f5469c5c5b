package marcel.semantic.check.calls;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.ReadField;
import marcel.semantic.ast.Expression.ReadLocal;
import marcel.semantic.check.Rules;
import marcel.semantic.known.HeldLambda;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.MethodSignature;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Family;
import marcel.semantic.types.Generics;
import marcel.semantic.types.Known;
import org.jspecify.annotations.Nullable;

/** What a call learns from a {@code def} that holds a lambda, and is never given another. */
final class HeldLambdas {
  private static final ClassType FUNCTION = ClassType.of("java.util.function.Function");

  private HeldLambdas() {}

  /** {@return the signature of a method, as it is on this receiver} */
  static MethodSignature signature(MethodInfo method, @Nullable Expression receiver, Rules rules) {
    HeldLambda held = in(receiver, rules);
    MethodSignature declared = rules.generics.signature(method);
    if (held == null) {
      return declared;
    }
    Generics.FunctionType type = held.type();
    if (held.code().method().equals(method.symbol())) {
      return new MethodSignature(List.of(), type.parameters(), type.result());
    }
    return forwardsToLambda(method)
        ? new MethodSignature(List.of(), declared.parameters(), type.result())
        : declared;
  }

  /** {@return what is known of an argument} So {@code sales.map(region)} knows its elements. */
  static KnownType asArgument(Expression value, KnownType pattern, Rules rules) {
    HeldLambda held = pattern.erasure().equals(FUNCTION) ? in(value, rules) : null;
    return held != null && rules.hierarchy.isSubtype(value.type(), CoreTypes.lambda(1))
        ? Known.of(FUNCTION, Known.ANY, Known.boxed(held.type().result()).asInferred())
        : rules.known.of(value);
  }

  /**
   * {@code def greet = { println 'hi' }} takes an {@code it}, which {@code greet()} leaves null.
   */
  static boolean mayOmitArgument(Expression lambda, Rules rules) {
    HeldLambda held = in(lambda, rules);
    return lambda.type().equals(CoreTypes.lambda(1))
        && (held == null || held.code().parameters().getFirst().name().equals("it"));
  }

  /**
   * {@return an argument as the lambda that is called takes it} A held <code>
   * { List&lt;double&gt; xs -> … }</code> casts its argument, so a list of boxes is copied.
   */
  static Expression forParameter(
      Expression value, KnownType parameter, MethodInfo method, Rules rules) {
    Type wanted = parameter.erasure();
    return rules.hierarchy.isSubtype(method.owner().type(), CoreTypes.LAMBDA)
            && Family.holding(wanted, rules.hierarchy) != null
            && !value.type().equals(CoreTypes.OBJECT)
            && rules.hierarchy.isSubtype(wanted, value.type())
        ? rules.targets.convert(value, wanted)
        : value;
  }

  private static @Nullable HeldLambda in(@Nullable Expression value, Rules rules) {
    if (value instanceof ReadLocal read && read.local().isTemporary()) {
      return in(rules.known.sourceOf(read.local()), rules);
    }
    if (value instanceof ReadLocal read) {
      HeldLambda first = rules.known.asHeld(rules.known.sourceOf(read.local()));
      return first != null && rules.narrowing.isNeverAssigned(read.local()) ? first : null;
    }
    return value instanceof ReadField read ? inField(read, rules) : null;
  }

  private static @Nullable HeldLambda inField(ReadField read, Rules rules) {
    HeldLambda held = rules.signatures.lambdaIn(read.field());
    if (held == null || read.receiver() == null) {
      return held;
    }
    Map<KnownType.Variable, KnownType> arguments =
        rules.generics.arguments(rules.known.of(read.receiver()), read.field().owner());
    UnaryOperator<KnownType> seen =
        type -> Known.substitute(type, variable -> arguments.getOrDefault(variable, Known.ANY));
    return new HeldLambda(
        held.code(),
        new Generics.FunctionType(
            held.type().parameters().stream().map(seen).toList(),
            seen.apply(held.type().result())));
  }

  /** With an Integer, {@code twice(n)} calls the {@code invoke(Object)} that unboxes it. */
  private static boolean forwardsToLambda(MethodInfo method) {
    return method.owner().packageName().equals("marcel.lang.lambda")
        && (method.name().equals("invoke") || method.name().equals("apply"));
  }
}
