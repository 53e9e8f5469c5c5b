package marcel.semantic.convert;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import marcel.lexer.Span;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Concatenate;
import marcel.semantic.ast.Expression.Constant;
import marcel.semantic.ast.Expression.If;
import marcel.semantic.ast.Expression.InstanceOf;
import marcel.semantic.build.Code;
import marcel.semantic.build.Constants;
import marcel.semantic.build.LibraryMethod;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Hierarchy;
import marcel.semantic.types.Numbers;
import org.jspecify.annotations.Nullable;

/** The conversions that only the second reading has. */
public final class AddedConversions {
  private static final LibraryMethod DECIMAL_OF_WHOLE =
      LibraryMethod.of(CoreTypes.BIG_DECIMAL, "valueOf", CoreTypes.BIG_DECIMAL, Primitive.LONG);
  private static final LibraryMethod DECIMAL_OF_TEXT =
      LibraryMethod.constructor(CoreTypes.BIG_DECIMAL, CoreTypes.STRING);
  private static final LibraryMethod INTEGER_OF_WHOLE =
      LibraryMethod.of(CoreTypes.BIG_INTEGER, "valueOf", CoreTypes.BIG_INTEGER, Primitive.LONG);
  private static final LibraryMethod VALUE =
      LibraryMethod.of(CoreTypes.DYNOBJ, "getValue", CoreTypes.OBJECT);

  private AddedConversions() {}

  /**
   * {@return the parameters that an argument, which is known as this type, may also be given as}
   */
  public static List<Type> ofArgument(Expression value, Type type) {
    if (value instanceof Constant constant && constant.value() instanceof String text) {
      return text.length() == 1 ? List.of(Primitive.CHAR) : List.of();
    }
    return ofNumber(type);
  }

  /** {@return the big numbers that a number converts to} */
  public static List<Type> ofNumber(Type type) {
    Primitive number = Numbers.numeric(type);
    if (number == null || number == Primitive.CHAR) {
      return type.equals(CoreTypes.BIG_INTEGER) ? List.of(CoreTypes.BIG_DECIMAL) : List.of();
    }
    return number.isIntegral()
        ? List.of(CoreTypes.BIG_DECIMAL, CoreTypes.BIG_INTEGER)
        : List.of(CoreTypes.BIG_DECIMAL);
  }

  /**
   * {@return a number as a BigDecimal or BigInteger, or null} A double converts by its text, so 0.1
   * stays 0.1.
   */
  public static @Nullable Expression toBig(Expression value, Type to) {
    if (!ofNumber(value.type()).contains(to)) {
      return null;
    }
    return value.type().isReference()
        ? Code.unlessNull(value, number -> big(number, to))
        : big(value, to);
  }

  private static Expression big(Expression number, Type to) {
    Span span = number.span();
    if (number.type().equals(CoreTypes.BIG_INTEGER)) {
      return LibraryMethod.constructor(CoreTypes.BIG_DECIMAL, CoreTypes.BIG_INTEGER)
          .create(span, number);
    }
    if (Numbers.integral(number.type()) == null) {
      return DECIMAL_OF_TEXT.create(span, new Concatenate(List.of(number), span));
    }
    return (to.equals(CoreTypes.BIG_INTEGER) ? INTEGER_OF_WHOLE : DECIMAL_OF_WHOLE)
        .call(span, Constants.promote(number, Primitive.LONG));
  }

  /**
   * {@return the dynobj itself if it has this type, as a script's own dynamic class may, and else
   * what it holds}
   */
  static Expression itselfOrUnwrapped(Expression dynobj, ClassType to) {
    Span span = dynobj.span();
    return Code.unlessNull(
        dynobj,
        held ->
            new If(
                new InstanceOf(held, to, span),
                Code.cast(held, to),
                Code.cast(VALUE.callOn(held, span), to),
                to,
                span));
  }

  /**
   * {@return what a dynobj holds: by {@code asInt()} and its kin where there is one for the type,
   * else as an Object}
   */
  public static Expression unwrapped(Expression dynobj, Type to, Hierarchy hierarchy) {
    Primitive primitive = Primitive.unboxed(to);
    Type result =
        primitive == Primitive.BYTE || primitive == Primitive.SHORT
            ? Primitive.INT
            : primitive != null ? primitive : to;
    for (MethodInfo method :
        Objects.requireNonNull(hierarchy.info(CoreTypes.DYNOBJ)).members().methods()) {
      if (method.name().startsWith("as")
          && method.parameters().isEmpty()
          && method.result().equals(result)) {
        Function<Expression, Expression> read =
            held -> {
              Expression value =
                  new LibraryMethod(method.symbol(), result).callOn(held, dynobj.span());
              return primitive == null || primitive == result
                  ? value
                  : Constants.promote(value, primitive);
            };
        return to.isReference() ? Code.unlessNull(dynobj, read) : read.apply(dynobj);
      }
    }
    return Code.unlessNull(dynobj, held -> VALUE.callOn(held, dynobj.span()));
  }
}
