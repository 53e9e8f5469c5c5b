package marcel.semantic.known;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Arithmetic;
import marcel.semantic.ast.Expression.ArrayLength;
import marcel.semantic.ast.Expression.ArrayOf;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.Expression.Call;
import marcel.semantic.ast.Expression.Case;
import marcel.semantic.ast.Expression.Catch;
import marcel.semantic.ast.Expression.ClassConstant;
import marcel.semantic.ast.Expression.Concatenate;
import marcel.semantic.ast.Expression.Constant;
import marcel.semantic.ast.Expression.Conversion;
import marcel.semantic.ast.Expression.Convert;
import marcel.semantic.ast.Expression.Declare;
import marcel.semantic.ast.Expression.Delegate;
import marcel.semantic.ast.Expression.If;
import marcel.semantic.ast.Expression.Invalid;
import marcel.semantic.ast.Expression.Labeled;
import marcel.semantic.ast.Expression.Lambda;
import marcel.semantic.ast.Expression.Negate;
import marcel.semantic.ast.Expression.New;
import marcel.semantic.ast.Expression.NewArray;
import marcel.semantic.ast.Expression.PatternConstant;
import marcel.semantic.ast.Expression.ReadElement;
import marcel.semantic.ast.Expression.ReadField;
import marcel.semantic.ast.Expression.ReadLocal;
import marcel.semantic.ast.Expression.Switch;
import marcel.semantic.ast.Expression.Synchronized;
import marcel.semantic.ast.Expression.This;
import marcel.semantic.ast.Expression.Try;
import marcel.semantic.ast.Expression.WriteElement;
import marcel.semantic.ast.Expression.WriteField;
import marcel.semantic.ast.Expression.WriteLocal;
import marcel.semantic.build.Code;
import marcel.semantic.build.Temporaries;
import marcel.semantic.scope.Expected;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.Nullness;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CommonKnownType;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Generics;
import marcel.semantic.types.Inference;
import marcel.semantic.types.Known;
import marcel.semantic.types.Refinement;
import org.jspecify.annotations.Nullable;

/**
 * What is known of each checked expression. The rule that builds a call, a field's read or a
 * literal notes it here; for any other node it follows from the node's parts.
 *
 * <p>Take {@code ready ? names[0] : 'none'}. The call behind {@code names[0]} was noted as a
 * String. Nothing is noted of the choice: when asked, it has the common type of its branches.
 */
public final class KnownValues {
  private final Generics generics;
  private final CommonKnownType common;
  private final Refinement refinement;
  private final IdentityHashMap<Expression, KnownType> noted = new IdentityHashMap<>();
  private final Map<LocalSymbol, Expression> sources = new HashMap<>();
  private final IdentityHashMap<Expression, ClassSymbol> anonymous = new IdentityHashMap<>();
  private final IdentityHashMap<Lambda, Generics.FunctionType> functions = new IdentityHashMap<>();
  private final Set<Lambda> givingErrors = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<LocalSymbol> destructured = new HashSet<>();

  public KnownValues(Generics generics) {
    this.generics = generics;
    this.common = new CommonKnownType(generics);
    this.refinement = new Refinement(generics, common);
  }

  public KnownType of(Expression value) {
    KnownType known = beyondStatic(value);
    return known != null ? known : KnownType.of(value.type());
  }

  /** {@return what is known of a value, or null if that is just its static type} */
  public @Nullable KnownType beyondStatic(Expression value) {
    Type type = value.type();
    if (!type.isReference() || type == PseudoType.NULL || value instanceof Constant) {
      return null;
    }
    KnownType known = noted.get(value);
    known = known != null ? known : fromParts(value);
    // Whether this value is null depends on the tests before it, which only the flow pass follows.
    return known == null || Known.isJust(known, type) ? null : known.withNullness(Nullness.UNKNOWN);
  }

  /** {@return the value, now known as this type as far as its static type allows} */
  public Expression note(Expression value, KnownType known) {
    if (value.type().isReference() && !Known.isJust(known, value.type())) {
      noted.put(value, refinement.of(known, value.type()));
    }
    return value;
  }

  /** {@return the value, of which nothing is known but the type that the source wrote for it} */
  public Expression asWritten(Expression value, KnownType written) {
    if (!value.type().isReference()
        || (beyondStatic(value) == null && Known.isJust(written, value.type()))) {
      return value;
    }
    // The node may stand elsewhere too, with more known of it.
    Expression node =
        value instanceof Convert || value instanceof Call
            ? value
            : new Convert(Conversion.UPCAST, value, value.type(), value.span());
    noted.put(node, written);
    return node;
  }

  /** Notes the anonymous class of a creation, which adds members to those of its static type. */
  public void noteAnonymous(Expression creation, ClassSymbol type) {
    anonymous.put(creation, type);
  }

  public boolean isAnonymous(Expression value) {
    return anonymous.containsKey(value);
  }

  /**
   * {@return the value, known by its anonymous class if one is noted} That is safe only where no
   * other value can take its place.
   */
  public Expression withOwnMembers(Expression value) {
    ClassSymbol type = anonymous.get(value);
    return type == null ? value : note(value, KnownType.of(type.type()).asInferred());
  }

  /** {@return what gives the value again with no effect, and is known as it is} */
  public Expression hold(Temporaries setup, Expression value) {
    return sameAs(setup.hold(value), value);
  }

  /** {@return {@code copy}, now known as the value that it holds} */
  public Expression sameAs(Expression copy, Expression original) {
    if (copy instanceof ReadLocal read && read.local().isTemporary()) {
      sources.put(read.local(), original);
    }
    KnownType known = beyondStatic(original);
    return known == null ? copy : note(copy, known);
  }

  /** {@return what is known of a value that may be any of these} */
  public KnownType commonTo(List<Expression> values) {
    List<KnownType> types = new ArrayList<>(values.size());
    for (Expression value : values) {
      types.add(isNull(value) ? KnownType.of(PseudoType.NULL) : of(value));
    }
    return common.of(types);
  }

  /** The null after a statement counts too, as where a {@code switch} has no {@code else}. */
  private static boolean isNull(@Nullable Expression value) {
    return value instanceof Block block
        ? isNull(block.result())
        : value instanceof Constant constant && constant.value() == null;
  }

  /**
   * {@return a type argument of a literal: the one that its target has written, or else that of its
   * values}
   */
  public KnownType partOfLiteral(List<Expression> values, Expected.Target wanted) {
    KnownType written = wanted.known();
    if (written != null && !written.isInferred()) {
      return written;
    }
    KnownType own = commonTo(values);
    return Known.isOpen(own) && written != null ? written : own.asInferred();
  }

  /** {@return the type of a variable or result whose static type is that of its first values} */
  public KnownType inferred(List<Expression> values, Type type) {
    return Known.stored(refinement.of(commonTo(values), type));
  }

  public KnownType refine(KnownType earlier, KnownType certain) {
    return refinement.of(earlier, certain);
  }

  public Inference inference(List<KnownType.Variable> variables) {
    return new Inference(generics, common, variables);
  }

  private @Nullable KnownType fromParts(Expression value) {
    return switch (value) {
      case ReadLocal read -> read.local().knownType();
      case This self -> generics.ownType(self.type().symbol());
      case ClassConstant literal ->
          Known.of(CoreTypes.CLASS, Known.boxed(KnownType.of(literal.value())));
      case Block block -> block.result() == null ? null : beyondStatic(block.result());
      case Convert step ->
          step.conversion() == Conversion.BOX ? null : refined(of(step.value()), value);
      case WriteLocal write -> refined(of(write.value()), value);
      case WriteField write -> refined(of(write.value()), value);
      case WriteElement write -> refined(of(write.value()), value);
      case ReadElement read ->
          beyondStatic(read.array()) instanceof KnownType.OfArray array
              ? refined(array.element(), value)
              : null;
      case ArrayOf array -> remembered(value, ofElements(array));
      case If choice ->
          choice.otherwise() == null
              ? null
              : ofArms(value, choice.then(), List.of(choice.otherwise()));
      case Switch table ->
          ofArms(value, table.otherwise(), table.cases().stream().map(Case::body).toList());
      case Synchronized block -> ofArms(value, block.body(), List.of());
      case Try attempt ->
          ofArms(value, attempt.body(), attempt.catches().stream().map(Catch::body).toList());
      case Call _, New _, NewArray _, ReadField _, Lambda _ -> null;
      case Constant _, PatternConstant _, Concatenate _, Invalid _, Declare _, Delegate _ -> null;
      case ArrayLength _, Arithmetic _, Negate _, Expression.Test _, Labeled _, Expression.Jump _ ->
          null;
    };
  }

  private KnownType refined(KnownType known, Expression value) {
    return refinement.of(known, value.type());
  }

  private KnownType ofArms(Expression choice, Expression first, List<Expression> others) {
    List<Expression> arms = new ArrayList<>(others);
    arms.addFirst(first);
    return remembered(choice, refined(commonTo(arms), choice));
  }

  private KnownType ofElements(ArrayOf array) {
    Type component = array.type().element();
    if (component instanceof Primitive) {
      return KnownType.of(array.type());
    }
    KnownType element = commonTo(array.elements());
    if (Known.isOpen(element)) {
      return component.equals(CoreTypes.OBJECT)
          ? KnownType.arrayOf(element)
          : KnownType.of(array.type());
    }
    KnownType within = refinement.of(element, component).asInferred();
    return KnownType.arrayOf(
        within.erasure().equals(component) ? within : KnownType.unknown(within, null));
  }

  private KnownType remembered(Expression value, KnownType known) {
    noted.put(value, known);
    return known;
  }

  /** Notes what a lambda is known to take and give. */
  public void noteFunction(Lambda lambda, Generics.FunctionType type) {
    functions.put(lambda, type);
  }

  /** Notes a lambda that gives a value in error, so that nothing is known of its result. */
  public void noteGivesError(Lambda lambda) {
    givingErrors.add(lambda);
  }

  /**
   * {@return whether an error on a value's way here may be why little is known of it} So it is with
   * {@code names.map { it.lenght() }}, and with a variable that holds that.
   */
  public boolean followsError(@Nullable Expression value) {
    return switch (value) {
      case null -> false;
      case Lambda lambda -> givingErrors.contains(lambda);
      case ReadLocal read when sources.containsKey(read.local()) ->
          followsError(sources.get(read.local()));
      case Block block -> followsError(block.result());
      case Convert step -> followsError(step.value());
      case Call call -> {
        List<Expression> arguments = call.arguments();
        yield arguments.stream().map(Code::lambdaIn).anyMatch(this::followsError)
            || followsError(
                call.receiver() != null || arguments.isEmpty()
                    ? call.receiver()
                    : arguments.getFirst());
      }
      default -> value.type() == PseudoType.ERROR;
    };
  }

  public Generics.FunctionType functionOf(Lambda lambda) {
    return Objects.requireNonNull(functions.get(lambda));
  }

  /** {@return the lambda that a variable's first value is; null if it is anything else} */
  public @Nullable HeldLambda asHeld(@Nullable Expression first) {
    Lambda code = Code.lambdaIn(first);
    return code == null ? null : new HeldLambda(code, functionOf(code));
  }

  /** Notes where a variable with no written type gets its values, for the advice in an error. */
  public void noteSource(LocalSymbol variable, Expression source) {
    sources.put(variable, source);
  }

  /**
   * {@return a {@linkplain Code#sample sample}, which stands for values that {@code source} gives}
   */
  public Expression comingFrom(Expression source, Expression sample) {
    sources.put(((ReadLocal) sample).local(), source);
    return sample;
  }

  /** Notes a variable of a pattern such as {@code (a, b)} that has no written type. */
  public void noteDestructured(LocalSymbol variable) {
    destructured.add(variable);
  }

  public boolean isDestructured(LocalSymbol variable) {
    return destructured.contains(variable);
  }

  /** {@return where a variable gets its values; null if its type is written} */
  public @Nullable Expression sourceOf(LocalSymbol variable) {
    return sources.get(variable);
  }
}
