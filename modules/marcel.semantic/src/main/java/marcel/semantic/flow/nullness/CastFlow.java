package marcel.semantic.flow.nullness;

import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Compare;
import marcel.semantic.ast.Expression.Constant;
import marcel.semantic.ast.Expression.Convert;
import marcel.semantic.ast.Expression.If;
import marcel.semantic.ast.Expression.ReadLocal;
import marcel.semantic.build.Code;
import marcel.semantic.flow.typing.Nulls;
import marcel.semantic.flow.typing.Typing;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.Known;
import marcel.semantic.types.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Conversions. A cast that the compiler wrote is safe if this pass knows its value as that type.
 */
final class CastFlow {
  private final BodyFlow flow;

  CastFlow(BodyFlow flow) {
    this.flow = flow;
  }

  Value convert(Convert step, @Nullable KnownType target) {
    return switch (step.conversion()) {
      case NUMERIC, BOX -> flow.operands(step);
      case UNBOX -> {
        flow.dereference(step.value(), null);
        yield Value.of(step.type());
      }
      case UPCAST -> flow.value(step.value(), target);
      case CAST -> cast(step.value(), step.type(), target);
    };
  }

  /** {@return the value of a checked cast} */
  Value cast(Expression node, Type type, @Nullable KnownType target) {
    Typing typing = flow.typing;
    boolean guides = target != null && typing.generics().isA(Known.wanted(target), type);
    Value value = flow.value(node, guides ? target : KnownType.of(type));
    if (Nulls.isAbsent(value.type()) || value.type().equals(Nulls.NULL)) {
      return value;
    }
    boolean isNarrower =
        Known.parts(value.type()).stream()
            .anyMatch(part -> Numbers.isNarrower(part.erasure(), type));
    // The checker knows an anonymous class only where no other value can take its place.
    boolean isAnonymous =
        type instanceof ClassType named && flow.program.anonymous(named.symbol()) != null;
    if (!isNarrower
        && !isAnonymous
        && !typing.generics().isA(value.type(), type)
        && !flow.forms.isConverted(node.span(), type)) {
      flow.findings.mayFail(node, value.type(), type);
    }
    return value.as(
        isNarrower
            ? Nulls.following(value.type(), KnownType.of(type))
            : typing.refined(value.type(), type));
  }

  /**
   * {@return the value of a conversion that leaves null as it is; null for any other choice} It has
   * the shape of {@code ?.}, but gives null only if its operand may be null.
   */
  @Nullable Value unlessNull(If choice, @Nullable KnownType target) {
    if (!(choice.condition() instanceof Compare test
        && test.left() instanceof ReadLocal read
        && read.local().isTemporary()
        && test.equals(Code.isNotNull(read))
        && choice.otherwise() instanceof Constant none
        && none.value() == null
        && !flow.forms.isSafe(choice))) {
      return null;
    }
    Facts before = flow.facts;
    Value operand = flow.value(read, null);
    flow.facts = before.assumingPresent(operand);
    KnownType converted = flow.value(choice.then(), target).type();
    flow.facts = before;
    return Value.of(operand.mayBeNull() ? Nulls.nullable(converted) : converted);
  }
}
