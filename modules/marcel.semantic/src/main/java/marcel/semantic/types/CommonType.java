package marcel.semantic.types;

import java.util.ArrayList;
import java.util.List;
import marcel.semantic.symbol.ArrayType;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;

/** The type of a value that may be any of several. */
public final class CommonType {
  private final Hierarchy hierarchy;
  private final Access access;

  public CommonType(Hierarchy hierarchy, Access access) {
    this.hierarchy = hierarchy;
    this.access = access;
  }

  /** {@return the common type; nothing if there are no values, and null's if all are null} */
  public Type of(List<? extends Type> types, ClassSymbol user) {
    List<Type> distinct = new ArrayList<>();
    Primitive promoted = Primitive.INT;
    for (Type type : types) {
      if (type == PseudoType.ERROR) {
        return type;
      }
      if (type != PseudoType.NOTHING && !distinct.contains(type)) {
        distinct.add(type);
        promoted =
            promoted != null && type instanceof Primitive number && number.isNumeric()
                ? Numbers.promote(promoted, number)
                : null;
      }
    }
    if (distinct.size() <= 1) {
      return distinct.isEmpty() ? PseudoType.NOTHING : distinct.getFirst();
    }
    if (promoted != null) {
      return promoted;
    }
    distinct.remove(PseudoType.NULL);
    distinct.replaceAll(Numbers::boxed);
    return ofReferences(distinct, user);
  }

  /** {@return the type that a variable takes from a value of this type} */
  public static Type declarable(Type type) {
    return type == PseudoType.NULL || type == PseudoType.NOTHING ? CoreTypes.OBJECT : type;
  }

  private Type ofReferences(List<Type> types, ClassSymbol user) {
    for (Type candidate : types) {
      if (coversAll(candidate, types)) {
        return candidate;
      }
    }
    List<Type> elements = new ArrayList<>();
    for (Type type : types) {
      if (type instanceof ArrayType array && array.element().isReference()) {
        elements.add(array.element());
      }
    }
    if (elements.size() == types.size()) {
      return new ArrayType(ofReferences(elements, user));
    }
    for (Type candidate : hierarchy.supertypes(types.getFirst())) {
      if (candidate instanceof ClassType
          && !hierarchy.isInterface(candidate)
          && access.links(user, candidate)
          && coversAll(candidate, types)) {
        return candidate;
      }
    }
    return CoreTypes.OBJECT;
  }

  private boolean coversAll(Type candidate, List<Type> types) {
    for (Type type : types) {
      if (!hierarchy.isSubtype(type, candidate)) {
        return false;
      }
    }
    return true;
  }
}
