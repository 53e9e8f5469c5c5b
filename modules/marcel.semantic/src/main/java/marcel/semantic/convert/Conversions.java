package marcel.semantic.convert;

import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Invalid;
import marcel.semantic.build.Code;
import marcel.semantic.build.Constants;
import marcel.semantic.build.LibraryMethod;
import marcel.semantic.symbol.ArrayType;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Family;
import marcel.semantic.types.Hierarchy;
import org.jspecify.annotations.Nullable;

/** The conversions to a target: the implicit ones, and those that {@code as} adds. */
public final class Conversions {
  private static final LibraryMethod CHAR_AT =
      LibraryMethod.of(CoreTypes.STRING, "charAt", Primitive.CHAR, Primitive.INT);
  private static final LibraryMethod WRAP =
      LibraryMethod.of(CoreTypes.DYNOBJ, "of", CoreTypes.DYNOBJ, CoreTypes.OBJECT);

  private final Hierarchy hierarchy;
  private final Containers containers;

  public Conversions(Hierarchy hierarchy, Containers containers) {
    this.hierarchy = hierarchy;
    this.containers = containers;
  }

  /** {@return whether a value of one type converts implicitly to the other} */
  public boolean allows(Type from, Type to) {
    return attempt(Code.sample(from), to, false) != null;
  }

  /** {@return the value as that type or a subtype, or null if it does not convert} */
  public @Nullable Expression attempt(Expression value, Type to, boolean explicit) {
    Type from = value.type();
    if (from.equals(to) || Code.isAbsent(value)) {
      return value;
    }
    if (to == PseudoType.ERROR) {
      return new Invalid(value.span());
    }
    if (to == Primitive.BOOL) {
      return from.isReference() || explicit ? Code.truth(value) : null;
    }
    if (to == Primitive.CHAR && from.equals(CoreTypes.STRING)) {
      return CHAR_AT.callOn(value, value.span(), Code.constant(0, value.span()));
    }
    if (hierarchy.isSubtype(from, to)) {
      return value;
    }
    if (to.equals(CoreTypes.DYNOBJ)) {
      return WRAP.call(value.span(), Code.box(value));
    }
    if (to instanceof Primitive || from instanceof Primitive) {
      return withPrimitive(value, to);
    }
    return betweenReferences(value, to, explicit);
  }

  private @Nullable Expression betweenReferences(Expression value, Type to, boolean explicit) {
    Type from = value.type();
    if (hierarchy.isSubtype(to, from)) {
      return Code.cast(value, to);
    }
    Expression copy =
        from instanceof ArrayType array
            ? containers.copyOfArray(value, array, to)
            : explicit ? containers.copyOfCollection(value, to) : null;
    if (copy != null) {
      return copy;
    }
    if (!explicit || !hierarchy.isCastable(from, to)) {
      return null;
    }
    if (!from.equals(CoreTypes.DYNOBJ) || !(to instanceof ClassType named)) {
      return Code.cast(value, to);
    }
    // Java would allow `d as List`, but no wrapper is one, so it could only fail.
    return named.symbol().binaryName().startsWith("java.") || Family.holding(to, hierarchy) != null
        ? null
        : AddedConversions.itselfOrUnwrapped(value, named);
  }

  /** {@return Java's cast of the value, or null if Java would refuse it} */
  public @Nullable Expression cast(Expression value, Type to) {
    Type from = value.type();
    Expression result;
    if (hierarchy.isSubtype(from, to)) {
      result = value;
    } else if (from instanceof Primitive || to instanceof Primitive) {
      result = withPrimitive(value, to);
    } else {
      result = hierarchy.isCastable(from, to) ? Code.cast(value, to) : null;
    }
    return result == null ? null : Code.upcast(result, to);
  }

  /** {@return the value boxed, unboxed or cast to another number, or null if that gives no such} */
  private @Nullable Expression withPrimitive(Expression value, Type to) {
    Type from = value.type();
    Primitive source = Primitive.unboxed(from);
    Primitive wanted = Primitive.unboxed(to);
    if (source != null && wanted != null) {
      if (source != wanted && !(source.isNumeric() && wanted.isNumeric())) {
        return null;
      }
      Expression primitive = Constants.numeric(Code.unbox(value), wanted);
      return to == wanted ? primitive : Code.box(primitive);
    }
    if (from instanceof Primitive primitive) {
      return hierarchy.isSubtype(primitive.box(), to) ? Code.box(value) : null;
    }
    return wanted != null && hierarchy.isSubtype(wanted.box(), from)
        ? Code.unbox(Code.cast(value, wanted.box()))
        : null;
  }
}
