package marcel.semantic.convert;

import java.util.List;
import marcel.lexer.Span;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.ArrayOf;
import marcel.semantic.build.Code;
import marcel.semantic.build.LibraryMethod;
import marcel.semantic.symbol.ArrayType;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Family;
import marcel.semantic.types.Hierarchy;
import org.jspecify.annotations.Nullable;

/** The array, list or set that a target asks for, and the copies from one kind to another. */
public final class Containers {

  private final Hierarchy hierarchy;

  /** What a target asks for, in the order that overloads prefer. */
  public enum Kind {
    ARRAY,
    LIST,
    SET
  }

  /** A target that is a container; its elements are primitive only if the target says so. */
  public record Shape(Kind kind, Type element) {}

  public Containers(Hierarchy hierarchy) {
    this.hierarchy = hierarchy;
  }

  /** {@return what a literal with this target is made as, or null if it is no container} */
  public @Nullable Shape shape(Type target) {
    if (target instanceof ArrayType array) {
      return new Shape(Kind.ARRAY, array.element());
    }

    if (!(target instanceof ClassType) || !hierarchy.isSubtype(target, CoreTypes.ITERABLE)) {
      return null;
    }
    Family family = Family.holding(target, hierarchy);
    Type element = family == null ? CoreTypes.OBJECT : family.element();
    if (hierarchy.isSubtype(implementation(Kind.LIST, family), target)) {
      return new Shape(Kind.LIST, element);
    }
    return hierarchy.isSubtype(implementation(Kind.SET, family), target)
        ? new Shape(Kind.SET, element)
        : null;
  }

  /** {@return the class of a new list or set, which is primitive if there is a family} */
  public static ClassType implementation(Kind kind, @Nullable Family family) {
    if (family == null) {
      return kind == Kind.SET ? CoreTypes.HASH_SET : CoreTypes.ARRAY_LIST;
    }
    return kind == Kind.SET ? family.hashSet() : family.arrayList();
  }

  /** {@return a new container of elements that have been converted for its shape} */
  public static Expression filled(Shape shape, List<Expression> elements, Type target, Span span) {
    ArrayType arrayType = new ArrayType(shape.element());
    Expression array = new ArrayOf(arrayType, elements, span);
    Family family = Family.of(shape.element());
    ClassType made = implementation(shape.kind(), family);
    if (shape.kind() == Kind.ARRAY) {
      return array;
    }
    if (elements.isEmpty()) {
      return Code.upcast(LibraryMethod.constructor(made).create(span), target);
    }
    // Nothing else has the new array, so a list may keep it.
    return Code.upcast(
        family != null && shape.kind() == Kind.LIST
            ? LibraryMethod.of(made, "wrap", made, arrayType).call(span, array)
            : copy(array, shape.kind(), family),
        target);
  }

  /** {@return an array's elements in a new collection of the target type, or null} */
  public @Nullable Expression copyOfArray(Expression array, ArrayType type, Type target) {
    Shape shape = shape(target);
    if (shape == null
        || shape.kind() == Kind.ARRAY
        || (shape.element() instanceof Primitive && !shape.element().equals(type.element()))) {
      return null;
    }
    Family family = Family.of(type.element());
    boolean primitive = hierarchy.isSubtype(implementation(shape.kind(), family), target);
    return Code.unlessNull(array, held -> copy(held, shape.kind(), primitive ? family : null));
  }

  private static Expression copy(Expression array, Kind kind, @Nullable Family family) {
    ClassType made = implementation(kind, family);
    return family != null
        ? LibraryMethod.constructor(made, array.type()).create(array.span(), array)
        : LibraryMethod.of(
                CoreTypes.ARRAY_CONVERSIONS,
                kind == Kind.SET ? "toSet" : "toList",
                made,
                CoreTypes.OBJECT)
            .call(array.span(), array);
  }

  /** {@return a list as a new set or a set as a new list, of the target type; or null} */
  public @Nullable Expression copyOfCollection(Expression value, Type target) {
    Shape shape = shape(target);
    if (shape == null
        || shape.kind() == Kind.ARRAY
        || !hierarchy.isSubtype(
            value.type(), shape.kind() == Kind.SET ? CoreTypes.LIST : CoreTypes.SET)) {
      return null;
    }
    Family held = Family.holding(value.type(), hierarchy);
    Family wanted = Family.of(shape.element());
    if (held != null && wanted != null && held != wanted) {
      return null;
    }
    ClassType made = implementation(shape.kind(), wanted != null ? wanted : held);
    if (!hierarchy.isSubtype(made, target)) {
      made = implementation(shape.kind(), null);
    }
    LibraryMethod copy = LibraryMethod.constructor(made, CoreTypes.COLLECTION);
    return Code.unlessNull(value, source -> copy.create(value.span(), source));
  }
}
