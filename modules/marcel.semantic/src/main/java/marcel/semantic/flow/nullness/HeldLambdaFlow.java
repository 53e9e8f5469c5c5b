package marcel.semantic.flow.nullness;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.Expression.Call;
import marcel.semantic.ast.Expression.Convert;
import marcel.semantic.ast.Expression.Lambda;
import marcel.semantic.ast.Expression.ReadLocal;
import marcel.semantic.build.Code;
import marcel.semantic.flow.typing.Nulls;
import marcel.semantic.flow.typing.Subtyping;
import marcel.semantic.symbol.FieldSymbol;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.MethodSignature;
import marcel.semantic.symbol.Symbol;
import marcel.semantic.types.Known;
import org.jspecify.annotations.Nullable;

/**
 * The library's lambda interfaces have no type parameters. So a {@code def} that keeps its lambda
 * is known by that lambda's own types, wherever it is called or given as a function.
 *
 * <pre>
 * def width = { String text -> text.length() }
 * width(null)    // a finding, although a Lambda1 takes anything
 * </pre>
 */
final class HeldLambdaFlow {
  private final BodyFlow flow;
  private final IdentityHashMap<Expression, MethodSignature> reads = new IdentityHashMap<>();

  HeldLambdaFlow(BodyFlow flow) {
    this.flow = flow;
  }

  /** {@return the first value of a local or field that never gets another} */
  Value keptIn(Symbol variable, Expression node) {
    Lambda lambda = Code.lambdaIn(node);
    if (lambda == null || !flow.program.members.isUntyped(lambda.type().symbol())) {
      Value value = flow.value(node, null);
      passOn(variable, node);
      return value;
    }
    if (node instanceof Block reference) {
      flow.lambdas.prepare(reference);
    }
    List<KnownType> parameters = new ArrayList<>();
    lambda
        .parameters()
        .forEach(each -> parameters.add(flow.typing.written(flow.lambdas.assumed(lambda, each))));
    List<KnownType> results = new ArrayList<>();
    flow.lambdas.run(
        lambda, parameters, (body, result) -> results.add(body.value(result, null).type()));
    KnownType result =
        flow.typing.kept(results.stream().reduce(Nulls.NEVER, flow.typing::join), lambda.result());
    flow.program.heldLambdas.put(variable, new MethodSignature(List.of(), parameters, result));
    return Value.of(lambda.type());
  }

  /** Notes a variable's only value, which has been followed, and may be such a lambda. */
  void passOn(Symbol variable, Expression node) {
    MethodSignature own = readBy(node);
    if (own != null) {
      flow.program.heldLambdas.put(variable, own);
    }
  }

  /** Notes a read of a variable, through a receiver if it is an instance field. */
  void noteRead(Expression read, Symbol variable, @Nullable Value receiver) {
    MethodSignature own = flow.program.heldLambdas.get(variable);
    if (own != null) {
      reads.put(
          read,
          receiver != null && variable instanceof FieldSymbol field
              ? MemberNullness.substituted(
                  own, flow.typing.arguments(receiver.type(), field.owner()))
              : own);
    }
  }

  /** {@return whether a node, which has been followed, gives such a lambda} */
  boolean isHeld(Expression node) {
    return readBy(node) != null;
  }

  private @Nullable MethodSignature readBy(@Nullable Expression node) {
    return node instanceof Convert step ? readBy(step.value()) : reads.get(node);
  }

  /** {@return whether the node gives such a lambda, and that is now an argument for the pattern} */
  boolean gives(Expression node, KnownType pattern, Arguments arguments) {
    MethodSignature own = readBy(node);
    if (own == null
        || !(pattern instanceof KnownType.OfClass type)
        || flow.program.members.isUntyped(type.symbol())) {
      return false;
    }
    MethodInfo method = flow.program.abstractMethods.functional(type.erasure());
    if (method == null || method.parameters().size() != own.parameters().size()) {
      return false;
    }
    MethodSignature shape = flow.lambdas.shapeOf(type, method);
    for (int i = 0; i < own.parameters().size(); i++) {
      KnownType taken = flow.typing.written(Known.boxed(own.parameters().get(i)));
      take(
          LambdaFlow.settle(
              shape, i, taken, arguments.solver(), () -> Nulls.mayBeNull(own.result())),
          taken,
          node);
    }
    arguments.addPlain(node, Value.of(own.result()), shape.result());
    return true;
  }

  /**
   * {@return what the held lambda takes, if this lambda only passes its parameters on to one; else
   * null} {@code names.filter(held)} is read as {@code names.filter(held::invoke)}.
   */
  @Nullable List<KnownType> takenThrough(Lambda lambda) {
    Call call =
        NodeSearch.first(lambda.body(), Call.class, each -> each.method().name().equals("invoke"));
    if (call == null
        || !(call.receiver() instanceof ReadLocal read && read.local().isTemporary())) {
      return null;
    }
    MethodSignature own = flow.program.heldLambdas.get(read.local());
    int count = lambda.parameters().size();
    boolean passesOn =
        own != null && own.parameters().size() == count && call.arguments().size() == count;
    for (int i = 0; passesOn && i < count; i++) {
      passesOn = CallFlow.isRead(call.arguments().get(i), lambda.parameters().get(i));
    }
    return own != null && passesOn ? own.parameters() : null;
  }

  /** {@return what a held lambda is given; after a finding, what it takes} */
  KnownType take(KnownType given, KnownType parameter, Expression node) {
    KnownType taken = flow.typing.written(Known.boxed(parameter));
    Subtyping.Objection objection = flow.typing.subtyping().objection(given, taken);
    flow.findings.givenToLambda(objection, node, given, taken);
    return objection == null ? given : taken;
  }

  /**
   * {@return the signature of the lambda that a call invokes, if it is known; else the method's}
   */
  MethodSignature signatureOf(Call call, MethodSignature declared) {
    MethodSignature own = readBy(call.receiver());
    boolean invokes = call.method().name().equals("invoke") || call.method().name().equals("apply");
    if (own == null || !invokes || own.parameters().size() != call.arguments().size()) {
      return declared;
    }
    // A lambda that never reads its `it` is called with null in place of an argument.
    return call.arguments().stream().anyMatch(each -> each.span().equals(call.span()))
        ? MemberNullness.withResult(declared, own.result())
        : own;
  }
}
