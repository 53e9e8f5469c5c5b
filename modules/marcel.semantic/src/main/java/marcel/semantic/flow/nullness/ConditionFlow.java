package marcel.semantic.flow.nullness;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.And;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.Expression.Call;
import marcel.semantic.ast.Expression.Compare;
import marcel.semantic.ast.Expression.Constant;
import marcel.semantic.ast.Expression.Conversion;
import marcel.semantic.ast.Expression.Convert;
import marcel.semantic.ast.Expression.If;
import marcel.semantic.ast.Expression.InstanceOf;
import marcel.semantic.ast.Expression.Invalid;
import marcel.semantic.ast.Expression.Not;
import marcel.semantic.ast.Expression.Or;
import marcel.semantic.ast.Expression.ReadLocal;
import marcel.semantic.ast.Expression.Relation;
import marcel.semantic.ast.Expression.Truth;
import marcel.semantic.build.Code;
import marcel.semantic.flow.typing.Nulls;
import marcel.semantic.flow.typing.Typing;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Known;
import org.jspecify.annotations.Nullable;

/** Narrowing: what each answer to a test shows. */
final class ConditionFlow {
  private final BodyFlow flow;

  record Outcomes(Facts whenTrue, Facts whenFalse) {
    Outcomes negated() {
      return new Outcomes(/* whenTrue= */ whenFalse, /* whenFalse= */ whenTrue);
    }
  }

  ConditionFlow(BodyFlow flow) {
    this.flow = flow;
  }

  Value value(Expression condition) {
    Outcomes outcomes = test(condition);
    flow.facts = flow.join(outcomes.whenTrue(), outcomes.whenFalse());
    return Value.of(Primitive.BOOL);
  }

  private Outcomes test(Expression condition, Facts start) {
    flow.facts = start;
    return test(condition);
  }

  Outcomes test(Expression condition) {
    if (!flow.facts.isReachable()) {
      return undecided();
    }
    if (condition instanceof Constant constant && constant.value() instanceof Boolean holds) {
      Outcomes always = new Outcomes(flow.facts, Facts.UNREACHABLE);
      return holds ? always : always.negated();
    }
    if (condition instanceof Invalid) {
      // Nothing is known of what it would have shown, so neither way is judged.
      return new Outcomes(Facts.UNREACHABLE, Facts.UNREACHABLE);
    }
    if (condition instanceof Not not) {
      return test(not.operand()).negated();
    }
    if (condition instanceof And both) {
      Outcomes left = test(both.left());
      Outcomes right = test(both.right(), left.whenTrue());
      return new Outcomes(right.whenTrue(), flow.join(left.whenFalse(), right.whenFalse()));
    }
    if (condition instanceof Or either) {
      return either(either);
    }
    if (condition instanceof If choice
        && choice.otherwise() != null
        && flow.forms.complete(choice.span()) == null) {
      Outcomes tested = test(choice.condition());
      Outcomes first = test(choice.then(), tested.whenTrue());
      Outcomes second = test(choice.otherwise(), tested.whenFalse());
      return new Outcomes(
          flow.join(first.whenTrue(), second.whenTrue()),
          flow.join(first.whenFalse(), second.whenFalse()));
    }
    if (condition instanceof Block block && block.result() != null) {
      return afterStatements(block, block.result());
    }
    return simple(condition);
  }

  private Outcomes afterStatements(Block block, Expression result) {
    Expression recorded = LiteralFlow.recordedByAssert(block);
    if (recorded != null) {
      return test(recorded);
    }
    flow.control.statements(block, null);
    Outcomes outcomes = test(result);
    return new Outcomes(
        flow.control.leaving(block, outcomes.whenTrue()),
        flow.control.leaving(block, outcomes.whenFalse()));
  }

  private Outcomes either(Or either) {
    // The compiler asks whether a cast would succeed, which says nothing of null.
    if (either.left() instanceof InstanceOf test
        && test.value() instanceof ReadLocal read
        && read.local().isTemporary()
        && either.equals(Code.isNullOr(read, test.tested()))) {
      Value value = flow.value(read, null);
      Facts start = flow.facts;
      KnownType cast = Nulls.following(value.type(), narrowed(value.type(), test.tested()));
      boolean isPossible =
          Known.parts(value.type()).stream()
              .allMatch(
                  part ->
                      flow.typing.generics().hierarchy().isCastable(part.erasure(), test.tested()));
      return new Outcomes(
          isPossible ? start.with(Path.of(read.local()), Value.of(cast)) : Facts.UNREACHABLE,
          start);
    }
    Outcomes left = test(either.left());
    Outcomes right = test(either.right(), left.whenFalse());
    return new Outcomes(flow.join(left.whenTrue(), right.whenTrue()), right.whenFalse());
  }

  private Outcomes simple(Expression condition) {
    if (condition instanceof InstanceOf test) {
      Value value = flow.value(test.value(), null);
      return new Outcomes(
          flow.facts.assuming(value, type -> withWildcards(narrowed(type, test.tested()), test)),
          flow.facts);
    }
    if (condition instanceof Truth truth) {
      return onlyIfPresent(truth.value());
    }
    if (condition instanceof Compare compare && compare.left().type().isReference()) {
      Outcomes equal = equal(compare.left(), compare.right());
      return compare.relation() == Relation.EQUAL ? equal : equal.negated();
    }
    Outcomes known = condition instanceof Call call ? ofCall(call) : null;
    if (known == null) {
      flow.value(condition, null);
    }
    return known != null ? known : undecided();
  }

  private @Nullable Outcomes ofCall(Call call) {
    List<Expression> arguments = call.arguments();
    Type owner = call.method().owner().type();
    Expression receiver = call.receiver();
    if (owner.equals(CoreTypes.OBJECT_METHODS) || owner.equals(CoreTypes.BOXES)) {
      return switch (call.method().name()) {
        case "equals", "deepEquals", "equal" -> equal(arguments.get(0), arguments.get(1));
        case "nonNull" -> onlyIfPresent(arguments.getFirst());
        case "isNull" -> onlyIfPresent(arguments.getFirst()).negated();
        default -> null;
      };
    }
    // `x == 'a'` and `x == 1` ask the constant, or the box.
    boolean isValue =
        receiver instanceof Constant
            || (receiver instanceof Convert step && step.conversion() == Conversion.BOX);
    if (receiver != null
        && isValue
        && call.method().name().equals("equals")
        && arguments.size() == 1) {
      flow.value(receiver, null);
      return onlyIfPresent(arguments.getFirst());
    }
    return null;
  }

  private Outcomes onlyIfPresent(Expression node) {
    Value value = flow.value(node, null);
    return new Outcomes(flow.facts.assumingPresent(value), flow.facts);
  }

  private Outcomes equal(Expression left, Expression right) {
    Value first = flow.value(left, null);
    Value second = flow.value(right, null);
    Set<Path> assigned = Writes.in(right);
    first = first.without(path -> assigned.stream().anyMatch(path::startsWith));
    Facts facts = flow.facts;
    if (left.type() == PseudoType.NULL || right.type() == PseudoType.NULL) {
      return new Outcomes(
          facts, facts.assumingPresent(left.type() == PseudoType.NULL ? second : first));
    }
    // What equals a value that is not null is not null either.
    return first.mayBeNull() == second.mayBeNull()
        ? undecided()
        : new Outcomes(facts.assumingPresent(first.mayBeNull() ? first : second), facts);
  }

  private KnownType narrowed(KnownType type, Type tested) {
    Typing typing = flow.typing;
    if (typing.generics().isA(type, tested)) {
      return type;
    }
    KnownType certain = KnownType.of(tested);
    if (typing.isStrict()
        && certain instanceof KnownType.OfArray array
        && array.element().erasure().isReference()) {
      return KnownType.arrayOf(elementAfterTest(type, array.element()));
    }
    return typing.refined(Nulls.present(type), certain);
  }

  /** The test cannot see whether an array may hold null, so null is read but not written. */
  private KnownType elementAfterTest(KnownType type, KnownType tested) {
    KnownType earlier =
        Known.read(type) instanceof KnownType.OfArray array ? array.element() : null;
    if (earlier != null && !Nulls.mayBeNull(earlier)) {
      return flow.typing.written(tested);
    }
    KnownType some = KnownType.unknown(Nulls.nullable(tested), null);
    return Objects.requireNonNull(flow.typing.element(Known.of(CoreTypes.LIST, some)));
  }

  /** After {@code instanceof List<?>} the value is no raw list, although the tree tests for one. */
  private KnownType withWildcards(KnownType narrowed, InstanceOf test) {
    if (narrowed instanceof KnownType.Intersection) {
      return Known.map(narrowed, part -> withWildcards(part, test));
    }
    return narrowed instanceof KnownType.OfClass named
            && named.arguments().isEmpty()
            && flow.forms.testedWithWildcards(test) instanceof KnownType.OfClass written
            && written.symbol().equals(named.symbol())
        ? written
        : narrowed;
  }

  private Outcomes undecided() {
    return new Outcomes(flow.facts, flow.facts);
  }
}
