package marcel.semantic.flow.typing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.Nullness;
import marcel.semantic.types.Generics;
import marcel.semantic.types.Known;
import org.jspecify.annotations.Nullable;

/**
 * Java's capture. A {@code List<? extends Dog>} is a list of one unknown kind of dog, so that kind
 * becomes a variable of its own. Whatever is read from the list is a Dog, but no Dog is one of it.
 */
public final class Wildcards {
  private final Generics generics;
  private final Predicate<KnownType.Variable> admitsNull;
  private final Map<KnownType.Variable, KnownType.Unknown> captured = new HashMap<>();

  /** {@code admitsNull} says whether a bare {@code ?} for a parameter may hide a nullable type. */
  Wildcards(Generics generics, Predicate<KnownType.Variable> admitsNull) {
    this.generics = generics;
    this.admitsNull = admitsNull;
  }

  /** {@return the type with a variable for each of its wildcards, and none of its classes raw} */
  public KnownType capture(KnownType type) {
    return switch (type) {
      case KnownType.OfClass named -> capture(named);
      case KnownType.Intersection _ -> Known.map(type, this::capture);
      case KnownType.Unknown _ -> Known.isOpen(type) ? type : capture(Known.read(type));
      case KnownType.Plain _, KnownType.OfArray _, KnownType.Variable _ -> type;
    };
  }

  private KnownType.OfClass capture(KnownType.OfClass type) {
    List<KnownType.Variable> parameters = generics.typeParameters(type.symbol());
    if (parameters.isEmpty()) {
      return type;
    }
    if (parameters.size() != type.arguments().size()) {
      return Nulls.withArguments(type, Collections.nCopies(parameters.size(), Nulls.RAW));
    }
    Map<KnownType.Variable, KnownType> values = new HashMap<>();
    List<KnownType> arguments = new ArrayList<>(type.arguments());
    for (int i = 0; i < arguments.size(); i++) {
      KnownType.Variable parameter = parameters.get(i);
      if (arguments.get(i) instanceof KnownType.Unknown wildcard && !Known.isOpen(wildcard)) {
        KnownType.Variable variable =
            KnownType.variable(wildcard.toString(), () -> bounds(wildcard, parameter, values));
        captured.put(variable, wildcard);
        arguments.set(i, variable);
      }
      values.put(parameter, arguments.get(i));
    }
    return Nulls.withArguments(type, arguments);
  }

  private List<KnownType> bounds(
      KnownType.Unknown wildcard,
      KnownType.Variable parameter,
      Map<KnownType.Variable, KnownType> values) {
    List<KnownType> bounds = new ArrayList<>();
    if (wildcard.upper() != null) {
      bounds.add(Known.read(wildcard));
    }
    for (KnownType bound : parameter.bounds()) {
      if (bound instanceof KnownType.OfClass
          && !generics.isA(Known.read(wildcard), bound.erasure())) {
        bounds.add(Generics.substitute(bound, values).withNullness(Nullness.UNKNOWN));
      }
    }
    if (bounds.isEmpty()) {
      bounds.add(Known.OBJECT);
    }
    if (wildcard.upper() == null && (Nulls.mayBeNull(wildcard) || admitsNull.test(parameter))) {
      bounds.set(0, Nulls.nullable(bounds.getFirst()));
    }
    return bounds;
  }

  /** {@return the wildcard that the type was captured from; null for any other type} */
  public KnownType.@Nullable Unknown origin(KnownType type) {
    return type instanceof KnownType.Variable ? captured.get(type) : null;
  }

  /** {@return the nearest supertype that mentions no capture, as a program could write it} */
  public KnownType released(KnownType type) {
    if (!Known.mentions(type, captured::containsKey)) {
      return type;
    }
    if (type instanceof KnownType.Variable variable) {
      List<KnownType> bounds = new ArrayList<>(variable.bounds());
      bounds.replaceAll(
          bound ->
              origin(bound) != null
                  ? released(bound)
                  : Known.substitute(
                      bound, each -> Objects.requireNonNullElse(origin(each), each)));
      return Nulls.following(type, bounds.isEmpty() ? Known.OBJECT : KnownType.allOf(bounds));
    }
    return Known.map(type, type instanceof KnownType.OfClass ? this::asArgument : this::released);
  }

  private KnownType asArgument(KnownType argument) {
    KnownType.Unknown wildcard = origin(argument);
    if (wildcard != null && wildcard.lower() == null) {
      return wildcard.upper() == null || argument.nullness() != Nullness.UNKNOWN
          ? KnownType.unknown(released(argument), null)
          : asArgument(wildcard);
    }
    if (wildcard != null || !Known.mentions(argument, captured::containsKey)) {
      return wildcard != null ? asArgument(wildcard) : argument;
    }
    if (argument instanceof KnownType.Unknown unknown && unknown.lower() != null) {
      // A comparator of some kind of dog is still given dogs.
      return argument;
    }
    return KnownType.unknown(released(Known.read(argument)), null);
  }
}
