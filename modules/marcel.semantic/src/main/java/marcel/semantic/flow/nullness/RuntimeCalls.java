package marcel.semantic.flow.nullness;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Call;
import marcel.semantic.ast.Expression.ClassConstant;
import marcel.semantic.ast.Expression.Constant;
import marcel.semantic.ast.Expression.Lambda;
import marcel.semantic.ast.Expression.NewArray;
import marcel.semantic.ast.Expression.ReadLocal;
import marcel.semantic.ast.Expression.Return;
import marcel.semantic.build.Code;
import marcel.semantic.flow.typing.Nulls;
import marcel.semantic.flow.typing.Subtyping;
import marcel.semantic.symbol.ArrayType;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Family;
import marcel.semantic.types.Known;
import org.jspecify.annotations.Nullable;

/**
 * The calls that constructs are translated to, where the method's erased signature says less than
 * the construct does. Any other call goes to {@link CallFlow}.
 */
final class RuntimeCalls {
  /**
   * The methods that throw if their first argument is null, with their classes. {@code !!} calls
   * {@code requireNonNull}.
   */
  private static final Map<String, String> NULL_GUARDS =
      Map.of(
          "requireNonNull", "java.util.Objects",
          "checkNotNull", "com.google.common.base.Preconditions",
          "assertNotNull", "org.junit.jupiter.api.Assertions");

  private final BodyFlow flow;

  RuntimeCalls(BodyFlow flow) {
    this.flow = flow;
  }

  Value call(Call call, @Nullable KnownType target) {
    SourceForms.Global global = flow.forms.global(call);
    if (global != null) {
      return flow.variables.global(call, global);
    }
    Value known =
        call.receiver() != null
            ? ofInstance(call, call.receiver(), target)
            : ofStatic(call, target);
    Value value = known != null ? known : flow.calls.call(call, target);
    if (flow.program.nonReturning.contains(call.method())) {
      flow.facts = Facts.UNREACHABLE;
    }
    return value;
  }

  private @Nullable Value ofInstance(Call call, Expression receiver, @Nullable KnownType target) {
    String name = call.method().name();
    if (name.equals("clone") && call.qualifier() instanceof ArrayType) {
      return Value.of(flow.dereference(receiver, target).type());
    }
    // A String becomes a char by its first character, which an empty one lacks.
    if (name.equals("charAt")
        && call.arguments().size() == 1
        && call.arguments().getFirst() instanceof Constant index
        && index.span().equals(receiver.span())
        && !(receiver instanceof Constant)
        && !flow.forms.isConverted(receiver.span(), Primitive.CHAR)) {
      flow.findings.mayFail(receiver, KnownType.of(CoreTypes.STRING), Primitive.CHAR);
    }
    return name.equals("toArray") ? toTypedArray(call, receiver) : null;
  }

  /** {@code toArray(String[]::new)} and {@code toArray(new String[0])} fill the whole array. */
  private @Nullable Value toTypedArray(Call call, Expression receiver) {
    Expression maker = call.arguments().size() == 1 ? call.arguments().getFirst() : null;
    Lambda lambda = Code.lambdaIn(maker);
    Expression made = lambda != null && lambda.body() instanceof Return exit ? exit.value() : maker;
    if (!(made instanceof NewArray array)
        || !call.method().owner().binaryName().startsWith("java.")) {
      return null;
    }
    boolean isFilled =
        lambda != null
            || LiteralFlow.isEmpty(array)
            || (array.sizes().getFirst() instanceof Call size
                && size.method().name().equals("size")
                && receiver instanceof ReadLocal read
                && CallFlow.isRead(size.receiver(), read.local()));
    if (!isFilled) {
      return null;
    }
    KnownType source = flow.dereference(receiver, null).type();
    KnownType held =
        Objects.requireNonNullElse(
            flow.typing.argument(source, ClassType.of("java.util.stream.Stream"), 0),
            Objects.requireNonNullElse(flow.typing.element(source), Nulls.RAW));
    if (lambda == null) {
      flow.operands(array);
    }
    KnownType element = flow.typing.element(flow.literals.typeOf(array));
    return Value.of(KnownType.arrayOf(Nulls.following(held, Objects.requireNonNull(element))));
  }

  private @Nullable Value ofStatic(Call call, @Nullable KnownType target) {
    Type owner = call.method().owner().type();
    String name = call.method().name();
    Expression first = call.arguments().isEmpty() ? null : call.arguments().getFirst();
    if (first == null) {
      return null;
    }
    if (call.method().owner().binaryName().equals(NULL_GUARDS.get(name))) {
      Value value = flow.value(first, target == null ? null : Nulls.nullable(target));
      flow.facts = flow.facts.assumingPresent(value);
      call.arguments().stream().skip(1).forEach(message -> flow.value(message, null));
      return Value.of(flow.typing.refined(Nulls.present(value.type()), call.type()));
    }
    if (isCast(call.method())) {
      return flow.casts.cast(first, call.type(), null);
    }
    if (owner.equals(CoreTypes.BOXES) && name.equals("widened")) {
      KnownType box = KnownType.of(((ClassConstant) call.arguments().getLast()).value());
      return Value.of(Nulls.following(flow.value(first, null).type(), box));
    }
    if (owner.equals(CoreTypes.OPTIONALS)) {
      return unwrapped(flow.value(first, null));
    }
    if (owner.equals(CoreTypes.ELEMENTS)) {
      return part(first, call.arguments().getLast());
    }
    if (owner.equals(CoreTypes.ARRAY_CONVERSIONS)) {
      return name.equals("toArray")
          ? toArray(call, first)
          : flow.literals.copy(call, first, target);
    }
    return null;
  }

  /** {@return whether the method only converts a number, and so gives null only for null} */
  static boolean isCast(MethodSymbol method) {
    return method.owner().equals(CoreTypes.BOXES.symbol()) && method.name().startsWith("to");
  }

  private Value unwrapped(Value value) {
    for (Primitive number : List.of(Primitive.INT, Primitive.LONG, Primitive.DOUBLE)) {
      Family family = Objects.requireNonNull(Family.of(number));
      if (value.type().erasure().equals(ClassType.of("java.util.Optional" + family.prefix()))) {
        return Value.of(Nulls.nullable(KnownType.of(number.box())));
      }
    }
    KnownType content = flow.typing.argument(value.type(), ClassType.of("java.util.Optional"), 0);
    return content == null
        ? value
        : Value.of(Nulls.nullable(flow.typing.wildcards().released(content)));
  }

  /** One variable of {@code def (a, b) = whole}. */
  private Value part(Expression whole, Expression index) {
    KnownType type = flow.dereference(whole, null).type();
    int position =
        index instanceof Constant constant && constant.value() instanceof Integer at ? at : 0;
    KnownType part =
        Known.read(type) instanceof KnownType.OfArray
                || flow.typing.generics().isA(type, CoreTypes.LIST)
            ? flow.typing.element(type)
            : flow.typing.argument(type, CoreTypes.MAP_ENTRY, position);
    if (part == null && !Nulls.isAbsent(type)) {
      flow.findings.mayFail(whole, type, CoreTypes.LIST);
    }
    return Value.of(part == null ? Nulls.RAW : flow.typing.wildcards().released(Known.boxed(part)));
  }

  private Value toArray(Call call, Expression sequence) {
    KnownType source = flow.value(sequence, null).type();
    Type component =
        call.arguments().getLast() instanceof ClassConstant named
            ? named.value()
            : CoreTypes.OBJECT;
    KnownType held =
        flow.typing
            .wildcards()
            .released(Objects.requireNonNullElse(flow.typing.element(source), Nulls.RAW));
    KnownType element = flow.typing.refined(held, component);
    if (component instanceof Primitive && Nulls.mayBeNull(held)) {
      flow.findings.given(
          Subtyping.Objection.NULL_INSIDE, Value.of(source), sequence, KnownType.arrayOf(element));
    }
    return Value.of(Nulls.following(source, flow.literals.arrayOf(element, component)));
  }
}
