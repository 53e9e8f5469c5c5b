package marcel.semantic.types;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassSignature;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.FieldInfo;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.MethodSignature;
import marcel.semantic.symbol.SymbolTable;
import marcel.semantic.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * Known types through the hierarchy: the arguments that a type gives its supertypes and members.
 */
public final class Generics {
  private final Hierarchy hierarchy;
  private final SymbolTable table;

  /** The known types of a lambda's parameters and result. */
  public record FunctionType(List<KnownType> parameters, KnownType result) {}

  public Generics(Hierarchy hierarchy) {
    this.hierarchy = hierarchy;
    this.table = hierarchy.table();
  }

  public Hierarchy hierarchy() {
    return hierarchy;
  }

  public List<KnownType.Variable> typeParameters(ClassSymbol symbol) {
    ClassSignature signature = table.signature(symbol);
    return signature == null ? List.of() : signature.typeParameters();
  }

  /** {@return the type of {@code this} in a class, whose arguments are its own parameters} */
  public KnownType.OfClass ownType(ClassSymbol symbol) {
    return KnownType.ofClass(
        symbol, List.<KnownType>copyOf(typeParameters(symbol)), genericOuter(symbol));
  }

  /** {@return the type of an inner class's enclosing instance, if that has arguments; else null} */
  public KnownType.@Nullable OfClass genericOuter(ClassSymbol symbol) {
    ClassInfo info = table.find(symbol);
    ClassSymbol outer = info != null && info.isInner() ? info.outer() : null;
    if (outer == null || !symbol.binaryName().startsWith(outer.binaryName() + "$")) {
      return null;
    }
    KnownType.OfClass type = ownType(outer);
    return type.arguments().isEmpty() && type.outer() == null ? null : type;
  }

  /** {@return whether a value of the known type is, unchanged, one of the static type} */
  public boolean isA(KnownType type, Type other) {
    for (KnownType part : Known.parts(type)) {
      if (hierarchy.isSubtype(part.erasure(), other)) {
        return true;
      }
    }
    return false;
  }

  /** {@return the type as one of its supertypes, or null if it is none} */
  public KnownType.@Nullable OfClass asSupertype(KnownType type, ClassSymbol wanted) {
    KnownType.OfClass found = null;
    for (KnownType part : Known.parts(Known.boxed(type))) {
      if (part instanceof KnownType.OfClass named
          && hierarchy.isSubtype(named.erasure(), wanted.type())
          && (found == null || found.arguments().isEmpty())) {
        found = climb(named, wanted);
      }
    }
    return found;
  }

  private KnownType.OfClass climb(KnownType.OfClass start, ClassSymbol wanted) {
    KnownType.OfClass type = start;
    // Damaged class files may inherit in a ring, so the steps are counted.
    for (int steps = hierarchy.supertypes(start.erasure()).size();
        steps > 0 && !type.symbol().equals(wanted);
        steps--) {
      type = directSupertype(type, wanted);
    }
    return type.symbol().equals(wanted) ? type : KnownType.ofClass(wanted, List.of());
  }

  private KnownType.OfClass directSupertype(KnownType.OfClass type, ClassSymbol toward) {
    ClassSignature signature = table.signature(type.symbol());
    for (KnownType.OfClass parent :
        signature == null ? List.<KnownType.OfClass>of() : signature.supertypes()) {
      if (hierarchy.isSubtype(parent.erasure(), toward.type())
          && hierarchy.isSubtype(type.erasure(), parent.erasure())) {
        return (KnownType.OfClass) substitute(parent, arguments(type));
      }
    }
    return KnownType.ofClass(hierarchy.parentToward(type.symbol(), toward), List.of());
  }

  /** {@return the value of each type parameter of the class, and of the classes around it} */
  public Map<KnownType.Variable, KnownType> arguments(KnownType.OfClass type) {
    List<KnownType.Variable> parameters = typeParameters(type.symbol());
    if (parameters.isEmpty() && type.outer() == null) {
      return Map.of();
    }
    Map<KnownType.Variable, KnownType> given = new HashMap<>();
    if (type.outer() != null) {
      given.putAll(arguments(type.outer()));
    }
    boolean isRaw = type.arguments().size() != parameters.size();
    for (int i = 0; i < parameters.size(); i++) {
      given.put(parameters.get(i), isRaw ? Known.ANY : type.arguments().get(i));
    }
    Map<KnownType.Variable, KnownType> bounded = new HashMap<>(given);
    for (KnownType.Variable parameter : parameters) {
      if (given.get(parameter) instanceof KnownType.Unknown unknown
          && unknown.upper() == null
          && unknown.lower() == null
          && !Known.isOpen(unknown)) {
        bounded.put(parameter, withinBounds(parameter, given));
      }
    }
    return bounded;
  }

  /**
   * A bare wildcard is at least what its parameter's bounds say. That keeps a self-typed builder
   * itself: in {@code Check<?>}, where {@code S extends Check<S>}, an S is again a {@code
   * Check<?>}.
   */
  private KnownType withinBounds(
      KnownType.Variable parameter, Map<KnownType.Variable, KnownType> given) {
    List<KnownType> bounds = new ArrayList<>(parameter.bounds());
    bounds.replaceAll(bound -> Known.read(substitute(bound, given)));
    return bounds.isEmpty() ? Known.ANY : KnownType.unknown(KnownType.allOf(bounds), null);
  }

  /** {@return the values that a receiver gives to the variables of one of its members' classes} */
  public Map<KnownType.Variable, KnownType> arguments(KnownType receiver, ClassSymbol owner) {
    if (typeParameters(owner).isEmpty() && owner.binaryName().indexOf('$') < 0) {
      return Map.of();
    }
    KnownType.OfClass seen = asSupertype(receiver, owner);
    return arguments(seen == null ? KnownType.ofClass(owner, List.of()) : seen);
  }

  /** {@return the type with these values put in, and any other variable unknown} */
  public static KnownType substitute(KnownType type, Map<KnownType.Variable, KnownType> values) {
    return Known.substitute(type, variable -> values.getOrDefault(variable, Known.ANY));
  }

  /**
   * {@return one argument of a generic supertype, such as a map's value; {@code ?} if it has none}
   */
  public KnownType argument(KnownType type, ClassType generic, int index) {
    KnownType.OfClass seen = asSupertype(type, generic.symbol());
    return seen == null || index >= seen.arguments().size()
        ? Known.ANY
        : seen.arguments().get(index);
  }

  /** {@return the elements of an array, an Iterable or an Iterator; null for any other type} */
  public @Nullable KnownType element(KnownType type) {
    if (Known.read(type) instanceof KnownType.OfArray array) {
      return array.element();
    }
    if (isA(type, CoreTypes.ITERABLE)) {
      return argument(type, CoreTypes.ITERABLE, 0);
    }
    return isA(type, CoreTypes.ITERATOR) ? argument(type, CoreTypes.ITERATOR, 0) : null;
  }

  /** {@return a method's declared signature, even if it says no more than the erased types} */
  public MethodSignature signature(MethodInfo method) {
    MethodSignature signature = table.signature(method.symbol());
    return signature != null ? signature : MethodSignature.of(method);
  }

  /**
   * {@return an inherited method's signature, with the arguments that {@code heir} gives its class}
   */
  public MethodSignature signatureIn(ClassSymbol heir, MethodInfo inherited) {
    MethodSignature declared = signature(inherited);
    Map<KnownType.Variable, KnownType> values =
        new HashMap<>(arguments(ownType(heir), inherited.owner()));
    for (KnownType.Variable own : declared.typeParameters()) {
      values.put(
          own,
          own.bounds().isEmpty()
              ? Known.ANY
              : KnownType.unknown(Known.read(substitute(own.bounds().getFirst(), values)), null));
    }
    List<KnownType> parameters = new ArrayList<>(declared.parameters());
    parameters.replaceAll(parameter -> substitute(parameter, values));
    return new MethodSignature(List.of(), parameters, substitute(declared.result(), values));
  }

  /** {@return the same, but the method's own type parameters stay as they are} */
  public MethodSignature signatureKeepingVariables(ClassSymbol heir, MethodInfo inherited) {
    MethodSignature declared = signature(inherited);
    Map<KnownType.Variable, KnownType> values =
        new HashMap<>(arguments(ownType(heir), inherited.owner()));
    declared.typeParameters().forEach(own -> values.put(own, own));
    return new MethodSignature(
        declared.typeParameters(),
        declared.parameters().stream().map(type -> substitute(type, values)).toList(),
        substitute(declared.result(), values),
        declared.thrown().stream().map(type -> substitute(type, values)).toList());
  }

  /**
   * {@return what a lambda of this interface takes and gives, through its {@code functional}
   * method}
   */
  public FunctionType functionType(KnownType.OfClass type, MethodInfo functional) {
    List<KnownType> chosen = new ArrayList<>(type.arguments());
    chosen.replaceAll(Generics::chosenForLambda);
    Map<KnownType.Variable, KnownType> values =
        arguments(KnownType.ofClass(type.symbol(), chosen), functional.owner());
    MethodSignature signature = signature(functional);
    List<KnownType> parameters = new ArrayList<>(signature.parameters());
    parameters.replaceAll(parameter -> substitute(parameter, values));
    return new FunctionType(parameters, substitute(signature.result(), values));
  }

  /** As in Java, a lambda for {@code Function<? super A, ? extends B>} is one from A to B. */
  public static KnownType chosenForLambda(KnownType argument) {
    return argument instanceof KnownType.Unknown unknown
            && !Known.isOpen(unknown)
            && (unknown.lower() != null || unknown.upper() != null)
        ? Known.wanted(unknown)
        : argument;
  }

  /** {@return a field's type, as it is seen on a receiver} */
  public KnownType fieldType(FieldInfo field, KnownType receiver) {
    KnownType declared = table.knownType(field.symbol());
    return declared == null
        ? KnownType.of(field.type())
        : substitute(declared, arguments(receiver, field.owner()));
  }
}
