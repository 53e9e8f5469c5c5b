package marcel.semantic.flow.nullness;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.Expression.Call;
import marcel.semantic.ast.Expression.Conversion;
import marcel.semantic.ast.Expression.Convert;
import marcel.semantic.ast.Expression.Declare;
import marcel.semantic.ast.Expression.Lambda;
import marcel.semantic.ast.Expression.ReadLocal;
import marcel.semantic.build.Code;
import marcel.semantic.flow.typing.Nulls;
import marcel.semantic.flow.typing.Solver;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.FieldSymbol;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.MethodSignature;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Generics;
import marcel.semantic.types.Known;
import org.jspecify.annotations.Nullable;

/** Lambdas: what they are given, what they give, and which facts they keep. */
final class LambdaFlow {
  private final BodyFlow flow;

  /** The predicates that hold only of a value which is not null. */
  private final Set<Expression> rejectingNull = Collections.newSetFromMap(new IdentityHashMap<>());

  LambdaFlow(BodyFlow flow) {
    this.flow = flow;
  }

  /** {@return the facts inside a lambda or anonymous class} It may run at any later time. */
  Facts captured(Expression closure) {
    Facts kept =
        flow.facts.without(
            path ->
                path.steps().size() > 1
                    || (path.root() instanceof LocalSymbol local
                        ? flow.file.writes.isWrittenAfter(local, closure)
                        : path.root() instanceof FieldSymbol));
    Set<Path> blank = new HashSet<>(kept.blank());
    blank.removeIf(path -> !(path.root() instanceof LocalSymbol));
    return new Facts(kept.values(), blank, kept.isReachable());
  }

  /** {@return a lambda that is no argument, as its interface with the arguments that it has} */
  Value value(Lambda lambda, @Nullable KnownType target) {
    KnownType.OfClass own = flow.typing.generics().ownType(interfaceOf(lambda, target).symbol());
    Solver solver =
        new Solver(flow.typing, Map.of(), flow.typing.generics().typeParameters(own.symbol()));
    KnownType.OfClass pattern = (KnownType.OfClass) solver.pattern(own);
    if (target != null) {
      solver.fromTarget(pattern, target);
    }
    Arguments arguments = new Arguments(flow, solver, true);
    check(lambda, pattern, arguments);
    KnownType type = arguments.finish(pattern);
    return Value.of(own.erasure().equals(lambda.type()) ? type : KnownType.of(lambda.type()));
  }

  /** The library's Lambda1 is a Function, whose call it passes on. */
  private ClassType interfaceOf(Lambda lambda, @Nullable KnownType target) {
    if (target != null
        && Known.wanted(target).erasure() instanceof ClassType wanted
        && !flow.program.members.isUntyped(wanted.symbol())
        && flow.program.members.isUntyped(lambda.type().symbol())
        && flow.typing.generics().hierarchy().isSubtype(lambda.type(), wanted)) {
      MethodInfo passed = flow.program.abstractMethods.functional(wanted);
      if (passed != null && passed.parameterTypes().equals(lambda.method().parameterTypes())) {
        return wanted;
      }
    }
    return lambda.type();
  }

  /** Follows a lambda that is an argument, after whatever prepares it. */
  void give(Expression node, KnownType pattern, Arguments arguments) {
    if (node instanceof Block block && block.result() != null) {
      prepare(block);
      give(block.result(), pattern, arguments);
    } else if (pattern instanceof KnownType.OfClass named
        && named.erasure().equals(interfaceOf((Lambda) node, pattern))) {
      check((Lambda) node, named, arguments);
    } else {
      arguments.add(node, flow.value(node, arguments.solver().targetFor(pattern)), pattern);
    }
  }

  /** {@code value::name} holds its value, and throws at once if that is null. */
  void prepare(Block reference) {
    for (Expression statement : reference.statements()) {
      if (statement instanceof Call test
          && test.method().owner().equals(CoreTypes.OBJECT_METHODS.symbol())
          && test.method().name().equals("requireNonNull")) {
        flow.dereference(test.arguments().getFirst(), null);
      }
      flow.value(statement, null);
    }
  }

  private void check(Lambda lambda, KnownType.OfClass type, Arguments arguments) {
    MethodInfo method = flow.program.abstractMethods.functional(type.erasure());
    if (method == null || !flow.facts.isReachable()) {
      return;
    }
    flow.findings.checkArguments(type, lambda.span());
    MethodSignature shape = shapeOf(type, method);
    List<KnownType> given = new ArrayList<>();
    List<KnownType> taken = flow.held.takenThrough(lambda);
    BooleanSupplier mayGiveNull = () -> mayGiveNull(lambda, shape, arguments.solver());
    for (LocalSymbol parameter : lambda.parameters()) {
      KnownType each =
          settle(shape, given.size(), assumed(lambda, parameter), arguments.solver(), mayGiveNull);
      given.add(taken == null ? each : flow.held.take(each, taken.get(given.size()), lambda));
    }
    run(lambda, given, (body, result) -> arguments.from(body).add(result, shape.result()));
  }

  /**
   * Null may come from the body, or be passed on, as in {@code fold('') { last, each -> each }}.
   */
  private boolean mayGiveNull(Lambda lambda, MethodSignature shape, Solver solver) {
    NullSources sources = flow.program.sources;
    for (KnownType parameter : shape.parameters()) {
      if (!parameter.equals(shape.result()) && sources.holdsNull(solver.solve(parameter))) {
        return true;
      }
    }
    return sources.areIn(lambda.body(), flow.file);
  }

  /**
   * {@return what one parameter is given} Where the call does not say, the lambda's own word
   * counts.
   */
  static KnownType settle(
      MethodSignature shape,
      int index,
      KnownType assumed,
      Solver solver,
      BooleanSupplier mayGiveNull) {
    KnownType pattern = shape.parameters().get(index);
    if (solver.isOpen(pattern)) {
      solver.fromTarget(pattern, assumed);
    }
    KnownType settled = solver.settle(pattern, shape.result(), mayGiveNull);
    return Nulls.isRaw(settled) ? assumed : settled;
  }

  /** {@return what a lambda of the interface takes and gives} */
  MethodSignature shapeOf(KnownType.OfClass type, MethodInfo method) {
    if (flow.program.members.isUntyped(type.symbol())) {
      return new MethodSignature(
          List.of(), Collections.nCopies(method.parameters().size(), Nulls.RAW), Nulls.RAW);
    }
    KnownType chosen =
        Known.map(
            type,
            argument ->
                argument.equals(Known.ANY) ? Nulls.RAW : Generics.chosenForLambda(argument));
    return MemberNullness.substituted(
        flow.program.members.of(method), flow.typing.arguments(chosen, method.owner()));
  }

  /** {@return what the lambda's own code takes a parameter for} */
  KnownType assumed(Lambda lambda, LocalSymbol parameter) {
    if (lambda.body() instanceof Block block) {
      for (Expression statement : block.statements()) {
        if (statement instanceof Declare written
            && parameter.isTemporary()
            && mentions(written.value(), parameter)) {
          return Known.boxed(flow.typing.written(written.local().knownType()));
        }
      }
    }
    if (flow.forms.isTyped(parameter)) {
      return flow.typing.written(parameter.knownType());
    }
    Type cast = parameter.isTemporary() ? castOf(lambda.body(), parameter) : null;
    return cast == null || flow.typing.generics().isA(parameter.knownType(), cast)
        ? parameter.knownType()
        : KnownType.of(cast);
  }

  private static boolean mentions(Expression node, LocalSymbol local) {
    return NodeSearch.first(node, ReadLocal.class, read -> read.local().equals(local)) != null;
  }

  /** {@code Sale::region} casts its parameter to Sale. */
  private static @Nullable Type castOf(Expression node, LocalSymbol local) {
    Convert cast =
        NodeSearch.first(
            node,
            Convert.class,
            step -> step.conversion() == Conversion.CAST && CallFlow.isRead(step, local));
    return cast == null ? null : cast.type();
  }

  void run(Lambda lambda, List<KnownType> given, BiConsumer<BodyFlow, Expression> results) {
    BodyFlow body = new BodyFlow(flow.file, flow.owner, captured(lambda));
    for (int i = 0; i < given.size(); i++) {
      LocalSymbol parameter = lambda.parameters().get(i);
      KnownType type = flow.typing.refined(given.get(i), parameter.type());
      if (flow.forms.isTyped(parameter)) {
        KnownType written = flow.typing.written(parameter.knownType());
        body.require(Value.of(type), Code.read(parameter, parameter.span()), written);
        type = written;
      }
      flow.file.variables.put(parameter, flow.typing.written(type));
    }
    if (lambda.result() != Primitive.BOOL) {
      body.run(lambda.body(), result -> results.accept(body, result));
      return;
    }
    List<Facts> holding = new ArrayList<>();
    body.run(lambda.body(), result -> holding.add(body.conditions.test(result).whenTrue()));
    if (given.size() == 1
        && holding.stream().allMatch(facts -> isPresent(lambda.parameters().getFirst(), facts))) {
      rejectingNull.add(lambda);
    }
  }

  private boolean isPresent(LocalSymbol parameter, Facts facts) {
    Value known = facts.values().get(Path.of(parameter));
    return !facts.isReachable()
        || (known != null && !known.mayBeNull() && flow.file.writes.isNeverWritten(parameter));
  }

  /** {@return whether the node is a lambda that has been followed, and is false of null} */
  boolean rejectsNull(Expression node) {
    return rejectingNull.contains(Code.lambdaIn(node));
  }
}
