package marcel.semantic.types;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * Finds the type variables of one call. Its user tells it what flows into each parameter, and what
 * the result is wanted as; at any point it can say what it has so far. It never fails: what does
 * not match tells it nothing.
 *
 * <p>A <em>pattern</em> is a type of the callee's signature, which may mention the variables. The
 * types that are matched against one never do, even where a function calls itself.
 *
 * <p>Take {@code Map<String, Long> ids = Map.of('a', 1)}, whose callee is {@code Map<K, V> of(K,
 * V)}.
 *
 * <ol>
 *   <li>{@link #fromValue} notes a String for K, and an Integer for V.
 *   <li>{@link #fromTarget} notes that K is wanted as a String, and V as a Long.
 *   <li>{@link #solve} weighs each variable's {@link Evidence}. A written target may widen a value,
 *       so V is Long.
 * </ol>
 *
 * <p>The {@code from…} methods only gather evidence, by walking a pattern and a type side by side.
 * {@link #solution} alone decides.
 */
public final class Inference {
  private static final int DEEPEST = 16;

  /** Bounds may lead from one variable to the next and back, so few are followed in a row. */
  private static final int DEPTH_OF_A_BOUND = DEEPEST / 4;

  private final Generics generics;
  private final CommonKnownType common;
  private final Map<KnownType.Variable, Evidence> variables = new HashMap<>();

  /** What has been learnt of one variable. */
  private static final class Evidence {
    /** What a receiver or an argument has for it, as the String of a {@code List<String>}. */
    @Nullable KnownType exact;

    boolean isFromReceiver;

    /** The common type of the values given as it. */
    @Nullable KnownType values;

    /** What it is wanted as, by the call's target or by a consumer. */
    @Nullable KnownType target;

    /** Whether the target is this very type, as in {@code List<Animal>}, or only above it. */
    boolean isTargetExact;

    /** What a lambda's parameter has been told that it is. */
    @Nullable KnownType promised;

    /** Whether a lambda's result is one, which may be wider than the values so far. */
    boolean isGivenByLambda;

    /** Stops the search where a bound names its own variable: {@code T extends Comparable<T>}. */
    boolean isBeingSolved;
  }

  public Inference(Generics generics, CommonKnownType common, List<KnownType.Variable> own) {
    this.generics = generics;
    this.common = common;
    for (KnownType.Variable variable : own) {
      variables.put(variable, new Evidence());
    }
  }

  /** Gives the variables of the receiver's class. */
  public void fromReceiver(Map<KnownType.Variable, KnownType> arguments) {
    arguments.forEach(
        (variable, value) -> {
          Evidence evidence = variables.computeIfAbsent(variable, _ -> new Evidence());
          if (Known.isOpen(value)) {
            evidence.target = Known.read(value).equals(Known.OBJECT) ? null : Known.read(value);
          } else {
            evidence.exact = value;
            evidence.isFromReceiver = true;
          }
        });
  }

  /** Gives an extension's receiver, whose arguments are as firm as a class's. */
  public void fromReceiver(KnownType pattern, KnownType receiver) {
    if (pattern instanceof KnownType.OfArray array
        && Known.read(receiver) instanceof KnownType.OfArray given) {
      sameAs(array.element(), given.element(), 0);
    } else {
      fromValue(pattern, receiver);
    }
    for (Evidence evidence : variables.values()) {
      evidence.isFromReceiver |= evidence.exact != null;
    }
  }

  /** Notes a value of a known type that is given as the pattern. */
  public void fromValue(KnownType pattern, KnownType value) {
    if (!(value.erasure() instanceof PseudoType) && value.erasure() != Primitive.VOID) {
      KnownType boxed = Known.boxed(value);
      givenAs(boxed instanceof KnownType.Unknown ? boxed : boxed.asInferred(), pattern, 0);
    }
  }

  /** Notes that values of the pattern are given to something that takes a {@code consumer}. */
  public void fromConsumer(KnownType pattern, KnownType consumer) {
    wantedAs(pattern, Known.hint(Known.boxed(consumer)), false, 0);
  }

  /** Notes what the result is wanted as. */
  public void fromTarget(KnownType pattern, KnownType target) {
    // Anything converts to these, so they say nothing of what it is.
    Type type = target.erasure();
    if (type != Primitive.BOOL
        && type != Primitive.CHAR
        && !type.equals(CoreTypes.DYNOBJ)
        && !(type instanceof PseudoType)) {
      wantedAs(pattern, Known.boxed(target), false, 0);
    }
  }

  /** A String that is given as {@code T} is one of the values of T. */
  private void givenAs(KnownType value, KnownType pattern, int depth) {
    if (depth > DEEPEST || Known.isOpen(value)) {
      return;
    }
    switch (pattern) {
      case KnownType.Variable variable -> addValue(variable, value, depth);
      case KnownType.OfClass named -> givenAsClass(value, named, depth);
      case KnownType.OfArray array -> {
        KnownType element = generics.element(value);
        givenAs(element == null ? Known.ANY : Known.boxed(element), array.element(), depth + 1);
      }
      case KnownType.Unknown unknown -> givenAs(value, Known.read(unknown), depth + 1);
      case KnownType.Plain _, KnownType.Intersection _ -> {}
    }
  }

  private void addValue(KnownType.Variable variable, KnownType value, int depth) {
    Evidence evidence = variables.get(variable);
    if (evidence == null) {
      return;
    }
    evidence.values = evidence.values == null ? value : common.of(evidence.values, value);
    givenAsBounds(value, variable, depth);
  }

  /** With {@code L extends List<T>}, a value for L tells T. */
  private void givenAsBounds(KnownType value, KnownType.Variable variable, int depth) {
    for (KnownType bound : variable.bounds()) {
      if (!Known.mentions(bound, variable::equals)) {
        givenAs(value, bound, depth + DEPTH_OF_A_BOUND);
      }
    }
  }

  /**
   * An {@code ArrayList<String>} that is given as {@code Collection<T>} makes T exactly String. The
   * library's {@code Pair<K, V>} stands for an entry, or for a sequence of two.
   */
  private void givenAsClass(KnownType value, KnownType.OfClass pattern, int depth) {
    if (pattern.arguments().isEmpty()) {
      return;
    }
    // An array is copied to a collection.
    KnownType source =
        Known.read(value) instanceof KnownType.OfArray array
            ? Known.of(CoreTypes.LIST, Known.boxed(array.element()))
            : value;
    boolean isPair = pattern.erasure().equals(CoreTypes.PAIR);
    KnownType.OfClass seen =
        generics.asSupertype(source, isPair ? CoreTypes.MAP_ENTRY.symbol() : pattern.symbol());
    KnownType element = seen == null ? generics.element(source) : null;
    if (element != null && isPair) {
      seen = KnownType.ofClass(pattern.symbol(), List.of(element, element));
    }
    if (element != null
        && pattern.arguments().size() == 1
        && generics.isA(pattern, CoreTypes.ITERABLE)) {
      seen = KnownType.ofClass(pattern.symbol(), List.of(element));
    }
    for (int i = 0; i < pattern.arguments().size(); i++) {
      KnownType argument =
          seen == null || seen.arguments().size() != pattern.arguments().size()
              ? Known.ANY
              : seen.arguments().get(i);
      sameAs(pattern.arguments().get(i), argument, depth + 1);
    }
  }

  /** Matches one type argument of a pattern against the value's. */
  private void sameAs(KnownType pattern, KnownType argument, int depth) {
    if (pattern instanceof KnownType.Unknown unknown && unknown.lower() != null) {
      wantedAs(unknown.lower(), argument, false, depth);
      return;
    }
    Evidence evidence = variables.get(pattern);
    if (evidence == null || evidence.isFromReceiver || Known.isOpen(argument)) {
      givenAs(argument, pattern, depth);
    } else {
      evidence.exact =
          evidence.exact == null || evidence.exact.equals(argument)
              ? argument
              : common.of(evidence.exact, argument);
      givenAsBounds(argument, (KnownType.Variable) pattern, depth);
    }
  }

  /**
   * A {@code T} that is wanted as an Animal has that as its target. Of two targets an exact one
   * wins, and then the narrower.
   */
  private void wantedAs(KnownType pattern, KnownType target, boolean isExact, int depth) {
    KnownType wanted = Known.wanted(target);
    if (depth > DEEPEST || wanted.equals(Known.OBJECT)) {
      return;
    }
    Evidence evidence = variables.get(pattern);
    if (evidence != null) {
      if (evidence.target == null
          || isExact
          || (!evidence.isTargetExact && fits(wanted, evidence.target))) {
        evidence.target = wanted;
        evidence.isTargetExact = isExact;
        boundsWantedAs((KnownType.Variable) pattern, wanted, depth);
      }
    } else if (pattern instanceof KnownType.Unknown unknown) {
      wantedAs(Known.wanted(unknown), wanted, false, depth + 1);
    } else if (pattern instanceof KnownType.OfArray array
        && wanted instanceof KnownType.OfArray other) {
      wantedAs(array.element(), Known.boxed(other.element()), false, depth + 1);
    } else if (pattern instanceof KnownType.OfClass named
        && wanted instanceof KnownType.OfClass other) {
      argumentsWantedAs(named, other, depth);
    }
  }

  /** With {@code C extends Collection<T>}, a target for C tells T. */
  private void boundsWantedAs(KnownType.Variable variable, KnownType wanted, int depth) {
    for (KnownType bound : variable.bounds()) {
      if (!Known.mentions(bound, variable::equals)) {
        wantedAs(bound, Known.hint(wanted), false, depth + DEPTH_OF_A_BOUND);
      }
    }
  }

  /**
   * An {@code ArrayList<T>} that is wanted as a {@code List<Animal>} has Animal as the exact target
   * of T.
   */
  private void argumentsWantedAs(KnownType.OfClass pattern, KnownType.OfClass wanted, int depth) {
    KnownType.OfClass own = generics.asSupertype(pattern, wanted.symbol());
    KnownType.OfClass other = own != null ? wanted : generics.asSupertype(wanted, pattern.symbol());
    own = own != null ? own : pattern;
    for (int i = 0;
        other != null
            && own.arguments().size() == other.arguments().size()
            && i < own.arguments().size();
        i++) {
      KnownType argument = other.arguments().get(i);
      boolean isExact = !(argument instanceof KnownType.Unknown unknown) || unknown.lower() != null;
      wantedAs(own.arguments().get(i), argument, isExact, depth + 1);
      // The A of a Function<A, R> for a `? super List` is given lists, whatever else it is given.
      if (variables.containsKey(own.arguments().get(i))
          && argument instanceof KnownType.Unknown unknown
          && unknown.lower() != null) {
        givenAs(unknown.lower(), own.arguments().get(i), depth + 1);
      }
    }
  }

  /** {@return whether the pattern mentions a variable of which nothing is known yet} */
  public boolean isOpen(KnownType pattern) {
    return Known.mentions(
        pattern, variable -> variables.containsKey(variable) && Known.isOpen(solution(variable)));
  }

  /** {@return the pattern, with all that is known so far} */
  public KnownType solve(KnownType pattern) {
    return Known.substitute(pattern, this::solution);
  }

  /** {@return the target of an argument} What only other values suggest is a mere hint in it. */
  public KnownType targetFor(KnownType pattern) {
    return Known.substitute(
        pattern,
        variable -> {
          KnownType required = required(variable);
          KnownType solution = Known.hint(solution(variable));
          if (required == null) {
            return solution;
          }
          KnownType target = completed(required, solution);
          return variable.equals(pattern) || isFixed(variable)
              ? target
              : KnownType.unknown(Known.read(target), null);
        });
  }

  /** A variable that is not fixed is only wanted as its target, and may prove to be a subtype. */
  private boolean isFixed(KnownType.Variable variable) {
    Evidence evidence = variables.get(variable);
    return evidence == null
        || evidence.exact != null
        || evidence.isTargetExact
        || evidence.promised != null;
  }

  /** {@return what an argument must be, whatever the others are} */
  public KnownType requirement(KnownType pattern) {
    return Known.substitute(
        pattern, variable -> Objects.requireNonNullElse(required(variable), Known.ANY));
  }

  /** Notes that a lambda, which has not been checked yet, will give the pattern. */
  public void expectFromLambda(KnownType pattern) {
    variables.forEach(
        (variable, evidence) ->
            evidence.isGivenByLambda |= Known.mentions(pattern, variable::equals));
  }

  /** Notes that a lambda's body takes its parameter for the pattern as it stands now. */
  public void promise(KnownType pattern) {
    variables.forEach(
        (variable, evidence) -> {
          if (evidence.promised == null && Known.mentions(pattern, variable::equals)) {
            evidence.promised = solution(variable);
          }
        });
  }

  /** {@return what lambdas have taken the pattern for, on the word of a mere value} */
  public KnownType promised(KnownType pattern) {
    return Known.mentions(pattern, variable -> promiseOf(variable) != null)
        ? Known.substitute(
            pattern, variable -> Objects.requireNonNullElse(promiseOf(variable), Known.ANY))
        : Known.ANY;
  }

  private @Nullable KnownType promiseOf(KnownType.Variable variable) {
    Evidence evidence = variables.get(variable);
    return evidence != null && required(variable) == null ? evidence.promised : null;
  }

  /** {@return what a written target, the receiver or a type argument has fixed it as; or null} */
  private @Nullable KnownType required(KnownType.Variable variable) {
    Evidence evidence = variables.get(variable);
    if (evidence == null) {
      return null;
    }
    KnownType target = evidence.target;
    return target != null && !target.isInferred() && isTargetChosen(evidence)
        ? target
        : evidence.exact;
  }

  /**
   * {@return the target if that is chosen, else the exact type or that of the values, else the
   * bound}
   */
  private KnownType solution(KnownType.Variable variable) {
    Evidence evidence = variables.get(variable);
    if (evidence == null || evidence.isBeingSolved) {
      return Known.ANY;
    }
    KnownType exact = evidence.exact;
    KnownType values = evidence.values;
    if (evidence.target != null && isTargetChosen(evidence)) {
      KnownType given = exact != null ? exact : values;
      return given == null ? evidence.target : completed(evidence.target, given);
    }
    if (exact == null) {
      return values != null ? withinBounds(values, variable, evidence) : open(variable, evidence);
    }
    // `Optional.of(1).orElse('none')` may be either, but a List<String> keeps what it says.
    return values == null || (!exact.isInferred() && isDecided(exact))
        ? exact
        : common.of(exact, values);
  }

  /**
   * {@return the target, with the value's arguments where its own are wildcards or hints} A {@code
   * List<Dog>} that is wanted as a {@code List<? extends Animal>} is still a list of dogs.
   */
  private KnownType completed(KnownType target, KnownType given) {
    KnownType.OfClass seen =
        target instanceof KnownType.OfClass named
            ? generics.asSupertype(given, named.symbol())
            : null;
    if (!(target instanceof KnownType.OfClass named) || seen == null) {
      return target;
    }
    if (named.arguments().size() != seen.arguments().size()) {
      return named.arguments().isEmpty() ? seen : target;
    }
    List<KnownType> arguments = new ArrayList<>(named.arguments());
    for (int i = 0; i < arguments.size(); i++) {
      KnownType wanted = arguments.get(i);
      KnownType has = seen.arguments().get(i);
      if (!Known.read(has).equals(Known.OBJECT)) {
        boolean isLoose = wanted instanceof KnownType.Unknown || wanted.isInferred();
        arguments.set(i, isLoose ? has : completed(wanted, has));
      }
    }
    KnownType filled = KnownType.ofClass(named.symbol(), arguments, named.outer());
    return named.isInferred() ? filled.asInferred() : filled;
  }

  /** A target fills what is open, and a written one may widen what the arguments gave. */
  private boolean isTargetChosen(Evidence evidence) {
    KnownType target = evidence.target;
    KnownType given = evidence.exact != null ? evidence.exact : evidence.values;
    if (target == null || given == null) {
      return target != null;
    }
    if (evidence.isFromReceiver || target.isInferred()) {
      return false;
    }
    return Numbers.isNarrowerBox(given.erasure(), target.erasure())
        ? evidence.exact == null || evidence.exact.isInferred()
        : fits(given, target)
            && (evidence.isTargetExact
                || (evidence.promised != null && evidence.isGivenByLambda && isDecided(target))
                || given.erasure().equals(target.erasure()));
  }

  /** {@return whether no part of it is still being inferred, here or by an outer call} */
  private static boolean isDecided(KnownType type) {
    return !Known.isOpen(type)
        && (!(Known.read(type) instanceof KnownType.OfClass named)
            || named.arguments().stream().allMatch(Inference::isDecided));
  }

  private boolean fits(KnownType given, KnownType target) {
    return generics.isA(given, target.erasure())
        && (!(target instanceof KnownType.Variable)
            || given.equals(target)
            || given instanceof KnownType.Variable);
  }

  /** With {@code C extends Collection<T>}, a new ArrayList that is given as C holds T. */
  private KnownType withinBounds(KnownType value, KnownType.Variable variable, Evidence evidence) {
    if (variable.bounds().isEmpty()
        || !(value instanceof KnownType.OfClass named)
        || isDecided(named)) {
      return value;
    }
    KnownType.OfClass own = generics.ownType(named.symbol());
    Inference inner = new Inference(generics, common, generics.typeParameters(named.symbol()));
    inner.fromValue(own, named);
    evidence.isBeingSolved = true;
    for (KnownType bound : variable.bounds()) {
      KnownType pattern =
          bound instanceof KnownType.OfClass above
              ? generics.asSupertype(own, above.symbol())
              : null;
      if (pattern != null) {
        inner.fromValue(pattern, solve(bound));
      }
    }
    evidence.isBeingSolved = false;
    return inner.solve(own).asInferred();
  }

  /** What stays open is its bound. */
  private KnownType open(KnownType.Variable variable, Evidence evidence) {
    List<KnownType> bounds = new ArrayList<>(variable.bounds());
    if (bounds.isEmpty()) {
      return Known.OPEN;
    }
    evidence.isBeingSolved = true;
    bounds.replaceAll(bound -> Known.read(Known.hint(solve(bound))));
    evidence.isBeingSolved = false;
    return KnownType.unknown(KnownType.allOf(bounds), null).asInferred();
  }
}
