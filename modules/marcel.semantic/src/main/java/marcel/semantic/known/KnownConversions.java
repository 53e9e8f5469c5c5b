package marcel.semantic.known;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.function.Function;
import marcel.lexer.Span;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.ClassConstant;
import marcel.semantic.ast.Expression.Conversion;
import marcel.semantic.ast.Expression.Convert;
import marcel.semantic.ast.Expression.If;
import marcel.semantic.ast.Expression.ReadElement;
import marcel.semantic.ast.Expression.ReadField;
import marcel.semantic.ast.Expression.ReadLocal;
import marcel.semantic.build.BoxCalls;
import marcel.semantic.build.Code;
import marcel.semantic.build.Constants;
import marcel.semantic.build.LibraryMethod;
import marcel.semantic.build.Temporaries;
import marcel.semantic.convert.AddedConversions;
import marcel.semantic.convert.Containers;
import marcel.semantic.convert.Conversions;
import marcel.semantic.scope.Expected;
import marcel.semantic.symbol.ArrayType;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Generics;
import marcel.semantic.types.Hierarchy;
import marcel.semantic.types.Known;
import marcel.semantic.types.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * The conversions that known types add. One that fails by static types is tried by known ones. A
 * cast that would fail becomes a conversion, where the known type has one: {@code long n =
 * integers[0]}. Type arguments may be untrue, so wherever the cast succeeds, its result stands.
 */
public final class KnownConversions {
  private static final LibraryMethod TO_ARRAY =
      LibraryMethod.of(
          CoreTypes.ARRAY_CONVERSIONS,
          "toArray",
          CoreTypes.OBJECT,
          CoreTypes.OBJECT,
          CoreTypes.CLASS);

  private final KnownValues known;
  private final KnownCasts casts;
  private final Generics generics;
  private final Hierarchy hierarchy;
  private final Conversions conversions;
  private final Containers containers;
  private final Set<Expression> copies = Collections.newSetFromMap(new IdentityHashMap<>());

  public KnownConversions(
      KnownValues known,
      KnownCasts casts,
      Generics generics,
      Conversions conversions,
      Containers containers) {
    this.known = known;
    this.casts = casts;
    this.generics = generics;
    this.hierarchy = generics.hierarchy();
    this.conversions = conversions;
    this.containers = containers;
  }

  /** {@return the value as the target's type or a subtype, or null if it does not convert} */
  public @Nullable Expression attempt(Expression given, Expected.Target target) {
    Expression value = target.known() == null ? given : widened(given, target);
    Type to = target.type();
    Expression plain = conversions.attempt(value, to, target.explicit());
    if (plain == null && target.explicit() && hierarchy.isSubtype(value.type(), CoreTypes.DYNOBJ)) {
      return conversions.attempt(AddedConversions.unwrapped(value, to, hierarchy), to, true);
    }
    if (plain == null) {
      Expression big = AddedConversions.toBig(value, to);
      return big != null ? big : bySharperType(value, target);
    }
    if (hierarchy.isSubtype(value.type(), to)
        || to == Primitive.BOOL
        || to.equals(CoreTypes.DYNOBJ)
        || Code.isAbsent(plain)) {
      return plain;
    }
    if ((value.type() instanceof ArrayType && !(to instanceof ArrayType))
        || (target.explicit() && !isCast(plain))) {
      return withElementsOf(value, plain);
    }
    KnownType type = known.beyondStatic(value);
    Expression corrected = type == null ? null : insteadOfCast(value, Known.read(type), target);
    return corrected != null ? corrected : plain;
  }

  /**
   * {@return Java's cast of the value, or null} It converts between numbers, and copies nothing.
   */
  public @Nullable Expression cast(Expression value, Type to) {
    Expression plain = conversions.cast(value, to);
    KnownType type =
        plain == null || hierarchy.isSubtype(value.type(), to) ? null : known.beyondStatic(value);
    Expression number = type == null ? null : toNumber(value, type.erasure(), to);
    return number != null ? number : plain;
  }

  /** {@return whether the expression may copy a collection that its source still holds} */
  public boolean isCopy(Expression converted) {
    return copies.contains(converted);
  }

  /** {@return whether a conversion is nothing but a checked cast, and perhaps unboxing} */
  public static boolean isCast(Expression converted) {
    return converted instanceof Convert step
        && (step.conversion() == Conversion.CAST
            || (step.conversion() == Conversion.UNBOX && isCast(step.value())));
  }

  /**
   * A number that is given where a wider box is written becomes that: {@code List<Long> ids = [1]}.
   */
  private Expression widened(Expression value, Expected.Target target) {
    KnownType wanted = target.knownType();
    Primitive wide = wanted.isInferred() ? null : Numbers.boxedNumber(wanted.erasure());
    if (wide == null
        || wanted instanceof KnownType.Variable
        || !hierarchy.isSubtype(wide.box(), target.type())) {
      return value;
    }
    if (value.type() instanceof Primitive narrow) {
      return Numbers.isNarrowerBox(narrow.box(), wide.box())
          ? Constants.numeric(value, wide)
          : value;
    }
    return Numbers.isNarrowerBox(known.of(value).erasure(), wide.box())
        ? known.note(BoxCalls.widened(value, wide), wanted)
        : value;
  }

  private @Nullable Expression bySharperType(Expression value, Expected.Target target) {
    for (Type type : casts.sharperTypes(value)) {
      Expression converted = attempt(casts.cast(value, type), target);
      if (converted != null) {
        return converted;
      }
    }
    return null;
  }

  /** {@return the conversion that a value's known type needs; null if the plain cast will do} */
  private @Nullable Expression insteadOfCast(
      Expression value, KnownType type, Expected.Target target) {
    Type to = target.type();
    if (target.explicit() && type.erasure().equals(CoreTypes.DYNOBJ)) {
      return unlessInstance(value, to, held -> attempt(Code.cast(held, CoreTypes.DYNOBJ), target));
    }
    if (type.erasure().equals(CoreTypes.STRING) && to == Primitive.CHAR) {
      return unlessInstance(
          value, to, held -> conversions.attempt(Code.cast(held, CoreTypes.STRING), to, false));
    }
    if (AddedConversions.ofNumber(type.erasure()).contains(to)) {
      return unlessInstance(
          value, to, held -> AddedConversions.toBig(casts.cast(held, type.erasure()), to));
    }
    if (Numbers.isBig(to) && type.erasure().equals(to)) {
      return casts.cast(value, to);
    }
    if (Numbers.numeric(to) != null) {
      return toNumber(value, type.erasure(), to);
    }
    Containers.Shape shape = containers.shape(to);
    return shape == null ? null : toContainer(value, type, shape, target);
  }

  /** {@code List<String> row = arrays[0]} copies the array. */
  private @Nullable Expression toContainer(
      Expression value, KnownType type, Containers.Shape shape, Expected.Target target) {
    Type to = target.type();
    if (generics.isA(type, to)) {
      // The class of an array that is known through a type variable may still be Object[].
      return value.type() instanceof ArrayType
          ? unlessInstance(value, to, held -> copy(held, shape.element(), to))
          : null;
    }
    KnownType element = elementToCopy(type, shape, target.explicit());
    if (element == null) {
      return null;
    }
    // As with any array, a copy of primitives is a primitive collection if the target allows one.
    Type component =
        shape.element().equals(CoreTypes.OBJECT)
                && shape.kind() != Containers.Kind.ARRAY
                && element instanceof KnownType.Plain
            ? element.erasure()
            : shape.element();
    Expression copy = unlessInstance(value, to, held -> copy(held, component, to));
    if (copy != null && !isFresh(value)) {
      copies.add(copy);
    }
    return copy == null ? null : withElementsOf(value, copy);
  }

  private @Nullable Expression toNumber(Expression value, Type type, Type to) {
    Primitive held =
        value.type() instanceof Primitive || Primitive.unboxed(value.type()) != null
            ? null
            : Numbers.numeric(type);
    Primitive wanted = Numbers.numeric(to);
    if (held == null || wanted == null || (held == Primitive.CHAR && wanted == Primitive.CHAR)) {
      return null;
    }
    return held != Primitive.CHAR && Numbers.widens(held, wanted)
        ? conversions.attempt(BoxCalls.toBox(value, wanted), to, false)
        : unlessInstance(
            value, to, other -> conversions.attempt(casts.cast(other, type), to, false));
  }

  /** {@return the elements of a value that can be copied to the shape; null if it cannot} */
  private @Nullable KnownType elementToCopy(
      KnownType type, Containers.Shape shape, boolean explicit) {
    boolean isList = generics.isA(type, CoreTypes.LIST);
    boolean isSet = generics.isA(type, CoreTypes.SET);
    boolean suits =
        type instanceof KnownType.OfArray
            || switch (shape.kind()) {
              case ARRAY -> isList;
              case LIST -> isList || (explicit && isSet);
              case SET -> isSet || (explicit && isList);
            };
    KnownType element = suits ? generics.element(type) : null;
    if (element == null || Known.isOpen(element)) {
      return element;
    }
    Type from = Numbers.boxed(element.erasure());
    Type to = Numbers.boxed(shape.element());
    return generics.isA(Known.boxed(element), to) || Numbers.isNarrowerBox(from, to)
        ? element
        : null;
  }

  private @Nullable Expression copy(Expression sequence, Type component, Type to) {
    Span span = sequence.span();
    ArrayType type = new ArrayType(component);
    Expression array =
        Code.cast(TO_ARRAY.call(span, sequence, new ClassConstant(component, span)), type);
    return conversions.attempt(array, to, false);
  }

  /**
   * {@return the value, cast if it is of the target's class, and else converted by {@code
   * otherwise}}
   */
  private @Nullable Expression unlessInstance(
      Expression value, Type to, Function<Expression, @Nullable Expression> otherwise) {
    Temporaries setup = new Temporaries();
    Expression held = setup.hold(value);
    Expression cast = conversions.cast(held, to);
    Expression converted = otherwise.apply(held);
    return cast == null || converted == null
        ? null
        : setup.then(
            new If(Code.isNullOr(held, Numbers.boxed(to)), cast, converted, to, value.span()));
  }

  private Expression withElementsOf(Expression original, Expression copy) {
    KnownType element =
        copy.type() instanceof ClassType ? generics.element(known.of(original)) : null;
    if (element == null) {
      return copy;
    }
    KnownType sequence =
        Known.of(
            CoreTypes.ITERABLE, Known.isOpen(element) ? element : Known.boxed(Known.read(element)));
    return known.note(copy, known.refine(sequence, KnownType.of(copy.type())));
  }

  /** The result of {@code map} belongs to nobody else, but an element of a list does. */
  private static boolean isFresh(Expression value) {
    return !(value instanceof ReadLocal
        || value instanceof ReadField
        || value instanceof ReadElement
        || value.type().equals(CoreTypes.OBJECT));
  }
}
