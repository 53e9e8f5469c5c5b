package marcel.semantic.known;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.And;
import marcel.semantic.ast.Expression.If;
import marcel.semantic.build.Code;
import marcel.semantic.build.Temporaries;
import marcel.semantic.convert.Conversions;
import marcel.semantic.lookup.Releases;
import marcel.semantic.overload.Argument;
import marcel.semantic.overload.Operand;
import marcel.semantic.overload.Reading;
import marcel.semantic.scope.Qualifier;
import marcel.semantic.scope.Scope;
import marcel.semantic.symbol.ArrayType;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.Known;
import marcel.semantic.types.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Reads a construct by static types, and only where that fails, again by known types. So a program
 * that needs no known type means what it would mean without them.
 *
 * <pre>
 * List&lt;String&gt; names = …
 * show(names[0])       // show(Object) applies, so show(String) is never asked
 * names[0].length()    // Object has no length, so this is (names[0] as String).length()
 * </pre>
 */
public final class SecondReading {
  private final KnownValues known;
  private final KnownCasts casts;
  private final KnownOperands operands;
  private final Conversions conversions;
  private final ListChoices listChoices;
  private final IdentityHashMap<Expression, Supplier<@Nullable Expression>> stepsBack =
      new IdentityHashMap<>();

  /** How one construct is read, by the static types of the operands that it is given. */
  public interface Rule {
    Reading read(Qualifier receiver, List<Argument> arguments, Scope scope);
  }

  /** A receiver, and the release whose library has the member that it was asked for. */
  public record Seen(Qualifier receiver, int release) {}

  public SecondReading(
      KnownValues known,
      KnownCasts casts,
      KnownOperands operands,
      Conversions conversions,
      ListChoices listChoices) {

    this.known = known;
    this.casts = casts;
    this.operands = operands;
    this.conversions = conversions;
    this.listChoices = listChoices;
  }

  /**
   * {@return the first reading if there is one, else the second, whose refusal is the one to
   * report}
   */
  public Reading read(Qualifier receiver, List<Argument> arguments, Scope scope, Rule rule) {
    Qualifier visible = visible(receiver);
    Reading first = rule.read(visible, arguments, scope);
    if (first instanceof Reading.Doubtful doubtful) {
      return whereTheCastFails(doubtful, visible, arguments, scope, rule);
    }
    return first instanceof Reading.Refused ? again(visible, arguments, scope, rule) : first;
  }

  /** {@return the first way to see the receiver that {@code suits}, or else the one to report} */
  public Seen receiverThat(Qualifier receiver, Predicate<Seen> suits) {
    Seen first = new Seen(visible(receiver), Releases.FIRST);
    if (suits.test(first)) {
      return first;
    }
    List<Qualifier> receivers = otherReceivers(first.receiver());
    receivers.add(first.receiver());
    for (int release = Releases.FIRST; release <= Releases.LATEST; release++) {
      for (Qualifier other : receivers) {
        if (suits.test(new Seen(other, release))) {
          return new Seen(other, release);
        }
      }
    }
    Qualifier back = stepBack(first.receiver());
    return back != null
        ? receiverThat(back, suits)
        : new Seen(receivers.getFirst(), Releases.LATEST);
  }

  /** As above, for an operand that is no receiver. */
  public Expression valueThat(Expression value, Predicate<Type> suits) {
    if (!suits.test(value.type())) {
      for (Type type : casts.sharperTypes(value)) {
        if (suits.test(type)) {
          return casts.cast(value, type);
        }
      }
    }
    return value;
  }

  /** A self-typed builder's static type may be a bound that is hidden from here. */
  private Qualifier visible(Qualifier receiver) {
    if (receiver instanceof Qualifier.Value value
        && known.beyondStatic(value.value()) != null
        && !casts.isVisible(value.type())) {
      List<Qualifier> others = otherReceivers(receiver);
      return others.isEmpty() ? receiver : others.getFirst();
    }
    return receiver;
  }

  /**
   * {@return the reading by known types} It tries each release's library in turn, on each type that
   * the receiver is known as. Then it passes stored lambdas on, and last it {@linkplain
   * #allowStepBack steps back}.
   */
  private Reading again(Qualifier receiver, List<Argument> arguments, Scope scope, Rule rule) {
    List<Argument> sharper = Objects.requireNonNullElse(operands.asKnown(arguments), arguments);
    List<Qualifier> receivers = otherReceivers(receiver);
    receivers.add(receiver);
    Reading refusal = null;
    for (int release = Releases.FIRST; release <= Releases.LATEST; release++) {
      refusal = null;
      for (Qualifier other : receivers) {
        Reading reading =
            rule.read(
                other,
                release == Releases.FIRST ? sharper : operands.withAddedConversions(sharper),
                scope.seeing(release));
        if (!(reading instanceof Reading.Refused)) {
          return reading;
        }
        refusal = refusal != null ? refusal : reading;
      }
    }
    List<Argument> passedOn = KnownOperands.withLambdasPassedOn(sharper, scope);
    if (passedOn != null) {
      Reading reading = again(receiver, passedOn, scope, rule);
      if (!(reading instanceof Reading.Refused)) {
        return reading;
      }
    }
    Qualifier back = stepBack(receiver);
    return back != null ? read(back, arguments, scope, rule) : Objects.requireNonNull(refusal);
  }

  /** {@return the receiver, cast to each type that it is known to be} */
  public List<Qualifier> otherReceivers(Qualifier receiver) {
    List<Qualifier> others = new ArrayList<>(2);
    if (receiver instanceof Qualifier.Value value) {
      for (Type type : casts.sharperTypes(value.value())) {
        // An array's class may be less precise than what is known of its elements.
        if (!(value.type() instanceof ArrayType)) {
          others.add(new Qualifier.Value(casts.cast(value.value(), type)));
        }
      }
    }
    return others;
  }

  /**
   * Notes that a call might have chosen another overload by its known arguments. If a member is
   * then missing on its result, that overload is taken: {@code
   * assertThat(names[0]).startsWith('a')}.
   */
  public Expression allowStepBack(Expression call, Supplier<@Nullable Expression> otherOverload) {
    stepsBack.put(call, otherOverload);
    return call;
  }

  private @Nullable Qualifier stepBack(Qualifier receiver) {
    Supplier<@Nullable Expression> other =
        receiver instanceof Qualifier.Value value ? stepsBack.remove(value.value()) : null;
    Expression back = other == null ? null : other.get();
    if (back == null && receiver instanceof Qualifier.Value value) {
      back = listChoices.asCollection(value.value());
    }
    return back == null ? null : new Qualifier.Value(back);
  }

  /**
   * A call whose cast cannot succeed, by what is known, gets the second reading too. Type arguments
   * may be untrue, so the value itself decides: where the cast succeeds, the first reading stands.
   *
   * <pre>
   * f(x)    // becomes:  x == null || x instanceof P ? (first reading) : (second reading)
   * </pre>
   *
   * Here P is the parameter that the first reading chose. Both branches use each operand, so it is
   * held in a temporary.
   */
  private Reading whereTheCastFails(
      Reading.Doubtful first,
      Qualifier receiver,
      List<Argument> arguments,
      Scope scope,
      Rule rule) {
    Temporaries setup = new Temporaries();
    Qualifier held =
        receiver instanceof Qualifier.Value value
            ? new Qualifier.Value(known.hold(setup, value.value()))
            : receiver;
    List<Argument> asKnown = new ArrayList<>();
    List<Argument> erased = new ArrayList<>();
    Expression castsSucceed = null;
    for (int i = 0; i < arguments.size(); i++) {
      Argument argument = arguments.get(i);
      Expression given = argument.operand().checked();
      if (given == null) {
        return first;
      }
      Expression value = known.hold(setup, given);
      asKnown.add(
          new Argument(
              new Operand.Value(value, argument.operand().span()), argument.name(), false));
      Type parameter = first.casts().get(i);
      if (parameter == null) {
        erased.add(asKnown.getLast());
        continue;
      }
      // With nothing known of it, the first reading has no doubt this time.
      erased.add(
          new Argument(
              new Operand.Value(known.asWritten(value, Known.OBJECT)), argument.name(), false));
      Expression test = Code.isNullOr(value, Numbers.boxed(parameter));
      castsSucceed = castsSucceed == null ? test : new And(castsSucceed, test, test.span());
    }
    Reading second = again(held, asKnown, scope, rule);
    if (castsSucceed == null || second instanceof Reading.Refused) {
      return first;
    }
    Expression bySecond = second.finish();
    Expression choice = choose(castsSucceed, rule.read(held, erased, scope).finish(), bySecond);
    return choice == null ? first : new Reading.Accepted(setup.then(choice));
  }

  /** {@return one of two readings, as the first one's type; null if the second does not convert} */
  private @Nullable Expression choose(Expression test, Expression first, Expression second) {
    Expression otherwise = second;
    if (first.type() != Primitive.VOID) {
      otherwise =
          second.type() == Primitive.VOID ? null : conversions.attempt(second, first.type(), false);
    }
    return otherwise == null ? null : new If(test, first, otherwise, first.type(), first.span());
  }
}
