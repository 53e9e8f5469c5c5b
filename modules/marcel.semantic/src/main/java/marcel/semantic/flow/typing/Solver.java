package marcel.semantic.flow.typing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.Nullness;
import marcel.semantic.types.Known;
import org.jspecify.annotations.Nullable;

/**
 * Finds the type variables of one call, with their nullness. It only proposes: each argument is
 * afterwards checked against the answer, so a poor one can cause a finding but never hide one.
 *
 * <p>A <em>pattern</em> is a type of the callee's signature, in terms of variables that are fresh
 * for this call.
 *
 * <p>It matches a pattern against a type in three ways: {@link #below}, {@link #above} and {@link
 * #same}. Take {@code static <T> void fill(List<T> list, T value)}, given a {@code List<String>}
 * and a {@code String?}. The list makes T the same as String, and the value is below T. The first
 * is firmer, so T is String, and the check of the value then finds its null.
 */
public final class Solver {
  private static final int DEEPEST = 12;

  /** Bounds may lead from one variable to the next and back, so few are followed in a row. */
  private static final int DEPTH_OF_A_BOUND = DEEPEST / 4;

  private final Typing typing;
  private final Map<KnownType.Variable, KnownType> values;
  private final Map<KnownType.Variable, Bounds> unknowns = new LinkedHashMap<>();

  /** What has been learnt of one variable. */
  private static final class Bounds {
    final KnownType.Variable declared;

    /** What an argument has for it, as the String of a {@code List<String>}. */
    @Nullable KnownType exact;

    /** What the target has for it. This gives way to values that do not fit. */
    @Nullable KnownType wanted;

    /** The join of the values that are given as it. */
    @Nullable KnownType lower;

    /** The narrowest type that it is wanted as. */
    @Nullable KnownType upper;

    /** Whether a raw type gave it, so that nothing can be said of it. */
    boolean isRaw;

    boolean isBeingSolved;

    Bounds(KnownType.Variable declared) {
      this.declared = declared;
    }
  }

  /** {@code given} has the variables that a receiver settles; {@code own} are to be found. */
  public Solver(
      Typing typing, Map<KnownType.Variable, KnownType> given, List<KnownType.Variable> own) {
    this.typing = typing;
    this.values = new HashMap<>(given);
    for (KnownType.Variable variable : own) {
      KnownType.Variable fresh =
          KnownType.variable(
              variable.name(), () -> variable.bounds().stream().map(this::pattern).toList());
      values.put(variable, fresh);
      unknowns.put(fresh, new Bounds(variable));
    }
  }

  /** {@return the pattern for a type of the callee's signature} */
  public KnownType pattern(KnownType declared) {
    return Nulls.substitute(declared, values);
  }

  /** Notes a value that is given as the pattern. */
  public void fromValue(KnownType pattern, KnownType value) {
    if (!Nulls.isAbsent(value)) {
      below(Known.boxed(value), pattern, 0);
    }
  }

  /** Notes an extension's receiver. The elements of an array are as firm as a list's. */
  public void fromReceiver(KnownType pattern, KnownType receiver) {
    KnownType element = pattern instanceof KnownType.OfArray ? typing.element(receiver) : null;
    if (pattern instanceof KnownType.OfArray array && element != null) {
      same(array.element(), element, /* isFirm= */ true, 0);
    } else {
      fromValue(pattern, receiver);
    }
  }

  /** Notes what a value of the pattern is wanted as. */
  public void fromTarget(KnownType pattern, KnownType target) {
    if (!Nulls.isAbsent(target)) {
      above(pattern, Known.boxed(target), 0);
    }
  }

  /** Notes that the value is a subtype of the pattern. */
  private void below(KnownType value, KnownType pattern, int depth) {
    Bounds bounds = unknowns.get(pattern);
    if (depth > DEEPEST || !isUnsolved(pattern)) {
      return;
    }
    if (bounds != null) {
      KnownType given = pattern.nullness() == Nullness.UNKNOWN ? value : Nulls.present(value);
      bounds.isRaw |= Nulls.isRaw(value);
      KnownType earlier = bounds.lower == null ? Nulls.NEVER : bounds.lower;
      bounds.lower =
          depth == 0
              ? typing.join(earlier, given)
              : typing.joins().joinInside(earlier, given, depth);
      forEachBound(pattern, bound -> below(Nulls.present(value), bound, depth + DEPTH_OF_A_BOUND));
    } else if (pattern instanceof KnownType.OfClass named) {
      belowClass(value, named, depth);
    } else if (pattern instanceof KnownType.OfArray array) {
      KnownType element = typing.element(value);
      below(element == null ? Known.OPEN : Known.boxed(element), array.element(), depth + 1);
    } else if (pattern instanceof KnownType.Unknown) {
      below(value, Known.wanted(pattern), depth + 1);
    }
  }

  private void belowClass(KnownType value, KnownType.OfClass pattern, int depth) {
    KnownType.OfClass seen = typing.seenAs(value, pattern.symbol());
    KnownType element = seen == null ? typing.element(value) : null;
    // Where the library takes an array as well as a collection, it describes the collection.
    List<KnownType> arguments =
        seen != null
            ? seen.arguments()
            : element != null ? List.of(Known.boxed(element)) : List.of();
    for (int i = 0; arguments.size() == pattern.arguments().size() && i < arguments.size(); i++) {
      KnownType argument = pattern.arguments().get(i);
      if (!(argument instanceof KnownType.Unknown wildcard)) {
        same(argument, arguments.get(i), /* isFirm= */ true, depth + 1);
      } else if (wildcard.lower() != null) {
        above(wildcard.lower(), arguments.get(i), depth + 1);
      } else {
        below(arguments.get(i), Known.read(wildcard), depth + 1);
      }
    }
  }

  /** Notes that the pattern is a subtype of the given type. */
  private void above(KnownType pattern, KnownType given, int depth) {
    KnownType.Unknown captured = typing.wildcards().origin(given);
    KnownType target =
        captured != null && captured.lower() != null ? captured.lower() : Known.wanted(given);
    Bounds bounds = unknowns.get(pattern);
    if (depth > DEEPEST || Known.isOpen(given) || given.equals(Known.ANY) || !isUnsolved(pattern)) {
      return;
    }
    if (bounds != null) {
      KnownType upper = pattern.nullness() == Nullness.UNKNOWN ? target : Nulls.present(target);
      if (bounds.upper == null || typing.subtyping().objection(upper, bounds.upper) == null) {
        bounds.upper = upper;
      }
      forEachBound(pattern, bound -> above(bound, target, depth + DEPTH_OF_A_BOUND));
    } else if (pattern instanceof KnownType.Unknown) {
      above(Known.read(pattern), target, depth + 1);
    } else if (pattern instanceof KnownType.OfArray array
        && target instanceof KnownType.OfArray other) {
      same(
          array.element(),
          Known.boxed(Known.read(other.element())),
          /* isFirm= */ false,
          depth + 1);
    } else if (pattern instanceof KnownType.OfClass && target instanceof KnownType.OfClass named) {
      aboveClass(pattern, named, depth);
    } else if (target instanceof KnownType.Intersection all) {
      all.parts().forEach(part -> above(pattern, part, depth + 1));
    }
  }

  private void aboveClass(KnownType pattern, KnownType.OfClass target, int depth) {
    KnownType.OfClass own = typing.generics().asSupertype(pattern, target.symbol());
    KnownType.OfClass other = target;
    if (own == null) {
      own = (KnownType.OfClass) pattern;
      other = typing.generics().asSupertype(target, own.symbol());
    }
    if (other == null || other.arguments().size() != own.arguments().size()) {
      return;
    }
    for (int i = 0; i < own.arguments().size(); i++) {
      KnownType argument = own.arguments().get(i);
      KnownType wanted = other.arguments().get(i);
      if (wanted instanceof KnownType.Unknown wildcard && wildcard.lower() == null) {
        above(argument, wanted, depth + 1);
      } else {
        same(Known.wanted(argument), Known.wanted(wanted), /* isFirm= */ false, depth + 1);
      }
    }
  }

  /**
   * Notes that the two are one type. What an argument says is firm, and what a target says is not.
   */
  private void same(KnownType pattern, KnownType type, boolean isFirm, int depth) {
    Bounds bounds = unknowns.get(pattern);
    if (depth > DEEPEST || !isUnsolved(pattern)) {
      return;
    }
    if (bounds != null) {
      KnownType given = pattern.nullness() == Nullness.UNKNOWN ? type : Nulls.present(type);
      bounds.isRaw |= Nulls.isRaw(type);
      if (Known.isOpen(given)) {
        below(given, pattern, depth + 1);
      } else if (isFirm) {
        bounds.exact = bounds.exact == null ? given : bounds.exact;
        forEachBound(
            pattern, bound -> below(Nulls.present(given), bound, depth + DEPTH_OF_A_BOUND));
      } else if (bounds.wanted == null) {
        bounds.wanted = given;
        forEachBound(pattern, bound -> above(bound, given, depth + DEPTH_OF_A_BOUND));
      }
    } else if (pattern instanceof KnownType.Unknown) {
      same(Known.wanted(pattern), Known.wanted(type), isFirm, depth + 1);
    } else if (pattern instanceof KnownType.OfArray array
        && type instanceof KnownType.OfArray other) {
      same(array.element(), other.element(), isFirm, depth + 1);
    } else if (pattern instanceof KnownType.OfClass named) {
      List<KnownType> arguments =
          type instanceof KnownType.OfClass other && other.symbol().equals(named.symbol())
              ? other.arguments()
              : List.of();
      for (int i = 0; i < named.arguments().size(); i++) {
        KnownType missing = Nulls.isRaw(type) ? Nulls.RAW : Known.OPEN;
        KnownType argument = i < arguments.size() ? arguments.get(i) : missing;
        same(named.arguments().get(i), argument, isFirm, depth + 1);
      }
    }
  }

  /** With {@code L extends List<T>}, what is learnt of L tells T. */
  private static void forEachBound(KnownType variable, Consumer<KnownType> action) {
    for (KnownType bound : ((KnownType.Variable) variable).bounds()) {
      if (!Known.mentions(bound, variable::equals)) {
        action.accept(bound.withNullness(Nullness.UNKNOWN));
      }
    }
  }

  private boolean isUnsolved(KnownType pattern) {
    return !unknowns.isEmpty() && Known.mentions(pattern, unknowns::containsKey);
  }

  /** {@return whether no argument and no target has said what a variable of the pattern is} */
  public boolean isOpen(KnownType pattern) {
    return Known.mentions(
        pattern,
        variable -> {
          Bounds bounds = unknowns.get(variable);
          return bounds != null
              && bounds.exact == null
              && bounds.wanted == null
              && (bounds.lower == null || Known.isOpen(bounds.lower));
        });
  }

  /** {@return the target for an argument, by what is known so far} */
  public KnownType targetFor(KnownType pattern) {
    return replace(
        pattern,
        (variable, bounds) -> {
          KnownType firm = bounds.exact != null ? bounds.exact : bounds.wanted;
          if (firm != null) {
            return firm;
          }
          // One value says nothing of the next, but it does of a comparator for both.
          if (bounds.lower != null && !variable.equals(pattern)) {
            return solution(variable, bounds);
          }
          List<KnownType> above = new ArrayList<>();
          if (bounds.upper != null) {
            above.add(bounds.upper);
          }
          if (!variable.bounds().isEmpty()) {
            above.add(Known.read(open(variable, bounds)));
          }
          return above.isEmpty() ? Known.OPEN : KnownType.unknown(KnownType.allOf(above), null);
        });
  }

  /**
   * {@return what a lambda is given as a parameter} Its body relies on that, so the variables in it
   * are settled now. One that the lambda also gives, as in {@code fold}, is as wide as its target.
   * But a target that allows null puts none into {@code fold('') { s, n -> s + n }}.
   */
  public KnownType settle(KnownType parameter, KnownType result, BooleanSupplier mayGiveNull) {
    return replace(
        parameter,
        (variable, bounds) -> {
          if (bounds.wanted == null
              && bounds.upper != null
              && Known.mentions(result, variable::equals)
              && !bounds.upper.equals(Known.OBJECT)
              && Nulls.isDecided(bounds.upper)) {
            boolean staysPresent =
                Nulls.mayBeNull(bounds.upper)
                    && bounds.lower != null
                    && !Nulls.mayBeNull(bounds.lower)
                    && !mayGiveNull.getAsBoolean();
            bounds.wanted = staysPresent ? Nulls.present(bounds.upper) : bounds.upper;
          }
          bounds.exact = typing.written(Nulls.closed(solution(variable, bounds)));
          return bounds.exact;
        });
  }

  /** {@return the pattern, with all that is known so far} */
  public KnownType solve(KnownType pattern) {
    return replace(pattern, this::solution);
  }

  private KnownType replace(
      KnownType pattern, BiFunction<KnownType.Variable, Bounds, KnownType> value) {
    return !isUnsolved(pattern)
        ? pattern
        : Known.substitute(
            pattern,
            variable -> {
              Bounds bounds = unknowns.get(variable);
              return bounds == null ? variable : value.apply(variable, bounds);
            });
  }

  private KnownType solution(KnownType.Variable variable, Bounds bounds) {
    KnownType found = bounds.exact != null ? bounds.exact : proposed(variable, bounds);
    boolean staysAsItIs =
        typing.admitsNull(bounds.declared)
            || (found instanceof KnownType.Variable && !Nulls.mayBeNull(found));
    return staysAsItIs ? found : found.withNullness(Nullness.NON_NULL);
  }

  /**
   * {@return what the target has for it if the values fit that, else their join, else the widest}
   */
  private KnownType proposed(KnownType.Variable variable, Bounds bounds) {
    KnownType lower = bounds.lower;
    KnownType wanted = bounds.wanted;
    if (bounds.isRaw) {
      return Nulls.RAW;
    }
    if (wanted != null && (lower == null || typing.subtyping().fits(lower, wanted))) {
      return lower == null ? wanted : filled(wanted, lower);
    }
    if (lower != null && !lower.equals(Nulls.NULL) && !Known.isOpen(lower)) {
      return withinBounds(typing.inferredFrom(lower), variable, bounds);
    }
    KnownType widest = bounds.upper != null ? bounds.upper : open(variable, bounds);
    return lower != null && Nulls.mayBeNull(lower) ? Nulls.nullable(widest) : widest;
  }

  /**
   * {@return the target, with the value's arguments where it has none yet} A target that says
   * nothing of null takes that from the value too.
   */
  private KnownType filled(KnownType target, KnownType value) {
    KnownType.OfClass seen =
        target instanceof KnownType.OfClass named ? typing.seenAs(value, named.symbol()) : null;
    KnownType whole =
        seen != null && !Nulls.isDecided(target)
            ? Nulls.merged(target, typing.inferredFrom(Nulls.present(seen)))
            : target;
    return Nulls.mayBeNull(value) && !typing.subtyping().refusesNull(target)
        ? Nulls.nullable(whole)
        : whole;
  }

  /** With {@code C extends Collection<T>}, a new ArrayList that is given as C holds T. */
  private KnownType withinBounds(KnownType value, KnownType.Variable variable, Bounds bounds) {
    if (Nulls.isDecided(value)
        || bounds.isBeingSolved
        || !(value instanceof KnownType.OfClass named)) {
      return value;
    }
    Solver inner = new Solver(typing, Map.of(), typing.generics().typeParameters(named.symbol()));
    KnownType own = inner.pattern(typing.generics().ownType(named.symbol()));
    bounds.isBeingSolved = true;
    variable.bounds().forEach(bound -> inner.fromTarget(own, solve(bound)));
    bounds.isBeingSolved = false;
    return Nulls.merged(value, inner.solve(own));
  }

  /** What stays open is its bound. */
  private KnownType open(KnownType.Variable variable, Bounds bounds) {
    List<KnownType> above = new ArrayList<>(variable.bounds());
    if (above.isEmpty() || bounds.isBeingSolved) {
      return Known.OPEN;
    }
    bounds.isBeingSolved = true;
    above.replaceAll(bound -> Known.read(solve(bound)).withNullness(Nullness.UNKNOWN));
    bounds.isBeingSolved = false;
    return KnownType.unknown(KnownType.allOf(above), null).asInferred();
  }

  /** Gives the action each variable's value, with each bound that it must be within. */
  public void forEachRequirement(BiConsumer<KnownType, KnownType> action) {
    for (KnownType.Variable variable : unknowns.keySet()) {
      for (KnownType bound : variable.bounds()) {
        action.accept(solve(variable), solve(bound));
      }
    }
  }
}
