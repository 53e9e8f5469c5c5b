package marcel.semantic.known;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import marcel.lexer.Span;
import marcel.semantic.ast.Expression;
import marcel.semantic.convert.AddedConversions;
import marcel.semantic.convert.Conversions;
import marcel.semantic.overload.Argument;
import marcel.semantic.overload.Operand;
import marcel.semantic.scope.Expected;
import marcel.semantic.scope.Scope;
import marcel.semantic.symbol.ArrayType;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CommonType;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Family;
import marcel.semantic.types.Generics;
import org.jspecify.annotations.Nullable;

/** The operands of a construct as the {@link SecondReading} sees them: by their known types. */
public final class KnownOperands {
  private final KnownValues known;
  private final KnownCasts casts;
  private final Generics generics;
  private final CommonType commonType;
  private final Conversions conversions;

  public KnownOperands(
      KnownValues known,
      KnownCasts casts,
      Generics generics,
      CommonType commonType,
      Conversions conversions) {
    this.known = known;
    this.casts = casts;
    this.generics = generics;
    this.commonType = commonType;
    this.conversions = conversions;
  }

  /** {@return the class that an operand is known to be, without checking any more of it} */
  public Type knownClass(Operand operand) {
    Expression value = operand.checked();
    return value == null ? operand.type() : known.of(value).erasure();
  }

  /**
   * {@return the arguments as they are known; null if none is known better than its static type}
   */
  public @Nullable List<Argument> asKnown(List<Argument> arguments) {
    List<Argument> all = new ArrayList<>(arguments.size());
    boolean isSharper = false;
    for (Argument argument : arguments) {
      Operand operand = asKnown(argument.operand());
      isSharper |= operand != null;
      all.add(
          operand == null ? argument : new Argument(operand, argument.name(), argument.trailing()));
    }
    return isSharper ? all : null;
  }

  /** {@return the operand as it is known; null if that is no better than its static type} */
  public @Nullable Operand asKnown(Operand operand) {
    return switch (operand) {
      case Operand.Value value -> asKnown(value.value(), value.span());
      case Operand.Waiting waiting ->
          waiting.isErased() ? asKnown(waiting.finish(Expected.Free.VALUE), waiting.span()) : null;
      case Operand.ListLiteral list -> {
        List<Operand> elements = allAsKnown(list.elements());
        yield elements == null
            ? null
            : new Operand.ListLiteral(elements, list.type(), list.scope(), list.span());
      }
      case Operand.Choice choice -> asKnown(choice);
      case Operand.AsKnown _, Operand.Functional _, Operand.Comprehension _, Operand.Deferred _ ->
          null;
    };
  }

  private @Nullable Operand asKnown(Expression value, Span span) {
    List<Type> types = new ArrayList<>(casts.sharperTypes(value));
    // Such an array converts to one of its elements' class by copying.
    if (known.beyondStatic(value) instanceof KnownType.OfArray array
        && array.element() instanceof KnownType.Unknown element) {
      Type exact = new ArrayType(element.erasure());
      if (!exact.equals(CoreTypes.OBJECTS)
          && !exact.equals(value.type())
          && casts.isVisible(exact)) {
        types.add(exact);
      }
    }
    return types.isEmpty() ? null : new Operand.AsKnown(value, types, List.of(), span);
  }

  private @Nullable Operand asKnown(Operand.Choice choice) {
    if (choice.hasFixedType()) {
      return asKnown(whole(choice), choice.span());
    }
    List<Operand> arms = allAsKnown(choice.arms());
    return arms == null
        ? null
        : new Operand.Choice(
            arms,
            choice.assemble(),
            commonType.of(Operand.typesOf(arms), choice.scope().user()),
            choice.coversEveryCase(),
            choice.scope(),
            choice.span());
  }

  /** {@return a choice among values, put together at their common type} */
  private Expression whole(Operand operand) {
    if (operand instanceof Operand.Choice choice) {
      List<Expression> arms = new ArrayList<>();
      for (Operand arm : choice.arms()) {
        arms.add(Objects.requireNonNull(conversions.attempt(whole(arm), choice.type(), false)));
      }
      return choice.assemble().apply(new Operand.Merged(arms, choice.type()));
    }
    return operand instanceof Operand.Waiting waiting
        ? waiting.finish(Expected.Free.VALUE)
        : ((Operand.Value) operand).value();
  }

  private @Nullable List<Operand> allAsKnown(List<Operand> operands) {
    List<Argument> sharper = asKnown(Argument.all(operands));
    return sharper == null ? null : sharper.stream().map(Argument::operand).toList();
  }

  /** {@return the arguments, each with the conversions that only the newer library has} */
  List<Argument> withAddedConversions(List<Argument> arguments) {
    List<Argument> all = new ArrayList<>(arguments.size());
    for (Argument argument : arguments) {
      Operand operand = argument.operand();
      if (operand instanceof Operand.Waiting waiting
          && (waiting.type().equals(CoreTypes.LIST) || waiting.type().equals(CoreTypes.SET))) {
        operand = new Operand.Value(waiting.finish(Expected.Free.VALUE), waiting.span());
      }
      Expression value = operand.checked();
      List<Type> added = value == null ? List.of() : addedTypes(value, operand.type());
      all.add(
          added.isEmpty()
              ? argument
              : new Argument(
                  new Operand.AsKnown(
                      Objects.requireNonNull(value),
                      operand instanceof Operand.AsKnown known
                          ? known.types()
                          : List.of(operand.type()),
                      added,
                      operand.span()),
                  argument.name(),
                  argument.trailing()));
    }
    return all;
  }

  /** A {@code List<Double>}, as {@code map} gives it, is copied for a {@code List<double>}. */
  private List<Type> addedTypes(Expression value, Type type) {
    KnownType whole = known.of(value);
    boolean isList = generics.isA(whole, CoreTypes.LIST);
    KnownType element =
        isList || generics.isA(whole, CoreTypes.SET) ? generics.element(whole) : null;
    Primitive primitive = element == null ? null : Primitive.unboxed(element.erasure());
    Family family = primitive == null ? null : Family.of(primitive);
    return family == null
        ? AddedConversions.ofArgument(value, type)
        : List.of(isList ? family.list() : family.set());
  }

  /** {@return the arguments, with each stored lambda fit for any interface; null if none is one} */
  static @Nullable List<Argument> withLambdasPassedOn(List<Argument> arguments, Scope scope) {
    List<Argument> all = new ArrayList<>(arguments.size());
    boolean hasLambda = false;
    for (Argument argument : arguments) {
      Operand reference =
          argument.operand() instanceof Operand.Value given
              ? HeldLambda.passedOn(given.value(), given.span(), scope)
              : null;
      hasLambda |= reference != null;
      all.add(reference == null ? argument : new Argument(reference, argument.name(), false));
    }
    return hasLambda ? all : null;
  }
}
