package marcel.semantic.flow.nullness;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import marcel.lexer.Span;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Constant;
import marcel.semantic.ast.Expression.Delegate;
import marcel.semantic.ast.Expression.New;
import marcel.semantic.flow.typing.Nulls;
import marcel.semantic.flow.typing.Solver;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.MethodSymbol;
import org.jspecify.annotations.Nullable;

/** {@code new}, and a constructor's call of {@code this(…)} or {@code super(…)}. */
final class CreationFlow {
  private final BodyFlow flow;

  CreationFlow(BodyFlow flow) {
    this.flow = flow;
  }

  Value create(New node, @Nullable KnownType target) {
    ClassSymbol symbol = node.constructor().owner();
    ClassFlow anonymous = flow.program.anonymous(symbol);
    if (anonymous != null) {
      return createAnonymous(node, anonymous);
    }
    KnownType.OfClass own = flow.typing.generics().ownType(symbol);
    KnownType.OfClass written = flow.forms.created(node);
    boolean isInferred = written == null || written.arguments().isEmpty();
    Map<KnownType.Variable, KnownType> settled = new HashMap<>();
    if (!isInferred && written != null) {
      flow.findings.checkArguments(written, node.span());
      settled.putAll(flow.typing.arguments(flow.typing.written(written), symbol));
    }
    KnownType outer = outer(node.outer(), symbol, node.span());
    if (own.outer() != null) {
      settled.putAll(flow.typing.arguments(outer, own.outer().symbol()));
    }
    Arguments arguments =
        construct(
            node.constructor(),
            settled,
            isInferred ? flow.typing.generics().typeParameters(symbol) : List.of());
    KnownType result = arguments.solver().pattern(own);
    if (target != null) {
      arguments.solver().fromTarget(result, target);
    }
    addAll(node.arguments(), node.constructor(), arguments, node.span());
    flow.literals.fill(node, arguments);
    return Value.of(arguments.finish(result));
  }

  private Value createAnonymous(New node, ClassFlow anonymous) {
    KnownType.OfClass own = flow.typing.generics().ownType(node.constructor().owner());
    Delegate inherited = anonymous.delegation();
    if (inherited != null) {
      int hidden = inherited.outer() == null ? 0 : 1;
      List<Expression> all = node.arguments();
      initialize(
          own,
          inherited.constructor(),
          hidden == 0 ? null : all.getFirst(),
          all.subList(hidden, all.size()),
          node.span());
    }
    anonymous.check(flow.lambdas.captured(node));
    return Value.of(flow.typing.parentOf(own, anonymous.parent()));
  }

  Value delegate(Delegate node) {
    if (flow.program.anonymous(flow.owner) == null) {
      initialize(
          flow.typing.generics().ownType(flow.owner),
          node.constructor(),
          node.outer(),
          node.arguments(),
          node.span());
    }
    return Value.of(node.type());
  }

  private void initialize(
      KnownType object,
      MethodSymbol constructor,
      @Nullable Expression outer,
      List<Expression> nodes,
      Span span) {
    outer(outer, constructor.owner(), span);
    Arguments arguments =
        construct(constructor, flow.typing.arguments(object, constructor.owner()), List.of());
    addAll(nodes, constructor, arguments, span);
    arguments.finish(object);
  }

  private KnownType outer(@Nullable Expression outer, ClassSymbol inner, Span span) {
    if (outer instanceof Constant) {
      flow.findings.lacksOuter(inner, span);
    }
    return outer == null ? Nulls.RAW : flow.value(outer, null).type();
  }

  private Arguments construct(
      MethodSymbol constructor,
      Map<KnownType.Variable, KnownType> settled,
      List<KnownType.Variable> ofClass) {
    MethodInfo method = flow.program.table.find(constructor);
    List<KnownType.Variable> variables = new ArrayList<>(ofClass);
    if (method != null) {
      variables.addAll(flow.program.members.of(method).typeParameters());
    }
    return new Arguments(
        flow,
        new Solver(flow.typing, settled, variables),
        flow.program.table.isSource(constructor.owner()));
  }

  private void addAll(
      List<Expression> nodes, MethodSymbol constructor, Arguments arguments, Span span) {
    MethodInfo method = flow.program.table.find(constructor);
    if (method == null) {
      nodes.forEach(node -> flow.value(node, null));
    } else {
      flow.calls.addAll(nodes, method, flow.program.members.of(method), arguments, span);
    }
  }
}
