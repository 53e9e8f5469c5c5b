package marcel.semantic.flow.nullness;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import marcel.lexer.Span;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.ArrayOf;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.Expression.Call;
import marcel.semantic.ast.Expression.Convert;
import marcel.semantic.ast.Expression.Delegate;
import marcel.semantic.ast.Expression.Dispatch;
import marcel.semantic.ast.Expression.If;
import marcel.semantic.ast.Expression.Lambda;
import marcel.semantic.ast.Expression.New;
import marcel.semantic.ast.Expression.ReadLocal;
import marcel.semantic.build.Code;
import marcel.semantic.flow.typing.Nulls;
import marcel.semantic.flow.typing.Solver;
import marcel.semantic.lookup.CompiledForms;
import marcel.semantic.lookup.DefaultValue;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.MethodSignature;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Hierarchy;
import marcel.semantic.types.Known;
import org.jspecify.annotations.Nullable;

/** Calls: the receiver, then the target, the plain arguments, and the lambdas. */
final class CallFlow {
  private static final Set<String> LIBRARY_EXTENSIONS =
      Set.of("marcel.lang.methods", "marcel.lang.extensions");

  private final BodyFlow flow;

  CallFlow(BodyFlow flow) {
    this.flow = flow;
  }

  Value call(Call call, @Nullable KnownType target) {
    MethodInfo method = methodOf(call);
    if (method == null) {
      if (call.receiver() != null) {
        flow.dereference(call.receiver(), null);
      }
      call.arguments().forEach(argument -> flow.value(argument, null));
      return Value.of(call.type());
    }
    MethodSignature signature = flow.program.members.of(method);
    Map<KnownType.Variable, KnownType> settled = Map.of();
    if (call.receiver() != null) {
      // `Comparator.comparing { … }.reversed()` passes its target on.
      KnownType own = flow.typing.generics().ownType(method.owner());
      KnownType receiver =
          flow.dereference(call.receiver(), signature.result().equals(own) ? target : null).type();
      method = overrideIn(receiver, method, call);
      signature = flow.held.signatureOf(call, flow.program.members.of(method));
      settled = flow.typing.arguments(Nulls.closed(receiver), method.owner());
      if (method.name().equals("getClass") && method.parameters().isEmpty()) {
        return Value.of(
            Known.of(
                CoreTypes.CLASS,
                KnownType.unknown(KnownType.of(Known.boxed(receiver).erasure()), null)));
      }
    }
    LibraryContract contract = LibraryContract.of(method, flow);
    signature = contract.adjust(signature, settled);
    Solver solver = new Solver(flow.typing, settled, signature.typeParameters());
    Arguments arguments = new Arguments(flow, solver, flow.program.table.isSource(method.owner()));
    if (target != null && contract.takesTarget()) {
      solver.fromTarget(solver.pattern(signature.result()), target);
    }
    addAll(call.arguments(), method, signature, arguments, call.span());
    KnownType result = contract.result(call, arguments, solver.pattern(signature.result()), target);
    return Value.of(flow.typing.refined(result, call.type()));
  }

  /** {@return the method, even if the call names it through a class that only inherits it} */
  private @Nullable MethodInfo methodOf(Call call) {
    MethodSymbol symbol = flow.forms.general(call);
    MethodInfo method = flow.program.table.find(symbol);
    return method != null ? method : sameIn(symbol.owner().type(), symbol);
  }

  private @Nullable MethodInfo sameIn(Type type, MethodSymbol symbol) {
    for (MethodInfo other : flow.program.inherited.methods(type, symbol.name())) {
      if (other.parameterTypes().equals(symbol.parameterTypes())) {
        return other;
      }
    }
    return null;
  }

  /**
   * A Shape that is known as a Circle has the {@code copy()} of Circle, which may give a Circle.
   */
  private MethodInfo overrideIn(KnownType receiver, MethodInfo method, Call call) {
    Hierarchy hierarchy = flow.typing.generics().hierarchy();
    if (call.dispatch() != Dispatch.VIRTUAL || method.flags().has(Flag.PRIVATE)) {
      return method;
    }
    for (KnownType part : Known.parts(receiver)) {
      MethodInfo other =
          part.erasure().equals(call.qualifier()) ? null : sameIn(part.erasure(), method.symbol());
      if (other != null
          && !other.isStatic()
          && hierarchy.isSubtype(other.owner().type(), method.owner().type())
          && hierarchy.isSubtype(other.result(), method.result())) {
        return other;
      }
    }
    return method;
  }

  void addAll(
      List<Expression> nodes,
      MethodInfo method,
      MethodSignature signature,
      Arguments arguments,
      Span call) {
    Solver solver = arguments.solver();
    List<Integer> waiting = new ArrayList<>();
    for (int i = 0; i < nodes.size(); i++) {
      Expression node = nodes.get(i);
      KnownType pattern = solver.pattern(signature.parameters().get(i));
      if (Code.lambdaIn(flow.variables.lambdaIn(node)) != null
          || (i > 0
              && dependsOnTarget(node)
              && DefaultValue.of(method.parameters().get(i)) == null)) {
        waiting.add(i);
      } else if (i == 0 && isExtension(method) && !(node instanceof ArrayOf)) {
        Value receiver = flow.value(node, null);
        arguments.addReceiver(node, receiver, pattern);
      } else if (!isDefault(node, method.parameters().get(i), call)) {
        arguments.add(node, method.parameters().get(i), pattern);
      }
    }
    for (int i : waiting) {
      arguments.add(nodes.get(i), solver.pattern(signature.parameters().get(i)));
    }
    if (flow.typing.isStrict()) {
      boolean isOwn = flow.program.table.isSource(method.owner());
      // A library that is given the wrong thing fails in its own code, so its classes are enough.
      solver.forEachRequirement(
          (value, bound) -> {
            if (!flow.typing
                .subtyping()
                .fits(value, isOwn ? bound : KnownType.of(bound.erasure()))) {
              flow.findings.outOfBounds(value, bound, call);
            }
          });
    }
  }

  /**
   * {@return whether it is a generic call with nothing but its target to go by} {@code
   * Collectors.toList()} reads no variable, so it can wait for the lambdas before it.
   */
  private boolean dependsOnTarget(Expression node) {
    MethodSignature signature =
        node instanceof Call call && call.receiver() == null
            ? flow.program.table.signature(call.method())
            : null;
    return signature != null
        && !signature.typeParameters().isEmpty()
        && ((Call) node)
            .arguments().stream().allMatch(each -> each instanceof Lambda || dependsOnTarget(each));
  }

  private boolean isExtension(MethodInfo method) {
    ClassInfo owner = flow.program.table.find(method.owner());
    return method.isStatic()
        && (CompiledForms.takesSelf(method)
            || (owner != null && LIBRARY_EXTENSIONS.contains(owner.symbol().packageName())));
  }

  /** A default value is checked where it is written. */
  private static boolean isDefault(Expression node, MethodInfo.Parameter parameter, Span call) {
    return node.span().equals(call) && DefaultValue.of(parameter) != null;
  }

  /**
   * {@return what a block's temporary will be wanted as, or null} Named arguments, for one, are
   * held in temporaries until the call can take them in its order.
   */
  @Nullable KnownType targetOfTemporary(
      LocalSymbol temporary, Block block, @Nullable KnownType target) {
    Expression last = block.result() != null ? block.result() : block.statements().getLast();
    List<Expression> uses = new ArrayList<>(block.statements());
    uses.add(last);
    for (Expression use : uses.subList(Math.max(0, uses.size() - 3), uses.size())) {
      KnownType wanted = wantedBy(use, temporary);
      if (wanted != null) {
        return wanted;
      }
    }
    // A conversion, `?:` and `!!` pass their operand on.
    boolean isPassedOn =
        isRead(last, temporary) || (last instanceof If choice && !flow.forms.isSafe(choice));
    return isPassedOn && target != null ? Nulls.nullable(target) : null;
  }

  private @Nullable KnownType wantedBy(Expression use, LocalSymbol temporary) {
    if (use instanceof Call call && flow.forms.global(call) != null) {
      return flow.variables.typeOfGlobal(call);
    }
    MethodSymbol callee =
        use instanceof Call call
            ? call.method()
            : use instanceof New creation
                ? creation.constructor()
                : use instanceof Delegate call ? call.constructor() : null;
    List<Expression> nodes =
        use instanceof Call call
            ? call.arguments()
            : use instanceof New creation
                ? creation.arguments()
                : use instanceof Delegate call ? call.arguments() : List.of();
    MethodInfo method =
        callee == null || callee.owner().type().equals(CoreTypes.OBJECT_METHODS)
            ? null
            : flow.program.table.find(callee);
    for (int i = 0; method != null && i < nodes.size(); i++) {
      if (isRead(nodes.get(i), temporary)) {
        return Known.substitute(
            flow.program.members.asDeclared(method).parameters().get(i), _ -> Known.OPEN);
      }
    }
    return null;
  }

  static boolean isRead(@Nullable Expression node, LocalSymbol local) {
    return node instanceof Convert step
        ? isRead(step.value(), local)
        : node instanceof ReadLocal read && read.local().equals(local);
  }
}
