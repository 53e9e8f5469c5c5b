package marcel.semantic.overload;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import marcel.semantic.convert.Containers;
import marcel.semantic.inheritance.AbstractMethods;
import marcel.semantic.symbol.ArrayType;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.Hierarchy;
import marcel.semantic.types.Numbers;

/** The seven steps by which the manual chooses among candidates that apply in the same phase. */
final class Preferences {
  private final Hierarchy hierarchy;
  private final AbstractMethods abstractMethods;
  private final Containers containers;

  Preferences(Hierarchy hierarchy, AbstractMethods abstractMethods, Containers containers) {
    this.hierarchy = hierarchy;
    this.abstractMethods = abstractMethods;
    this.containers = containers;
  }

  List<Match> best(List<Match> matches, List<Argument> arguments, Type receiver) {
    List<Match> best = needingNoDefault(matches);
    best = withPlainestContainers(best, arguments);
    best = withMostSpecificParameters(best, arguments);
    best = outsideTheLibrary(best, Match::candidate);
    best = withMostSpecificReceiver(best, Match::candidate, receiver);
    best = withBestInterfacesForLambdas(best, arguments);
    return withFirstSupertype(best, Match::candidate, receiver);
  }

  /** {@return the candidates that the steps about the receiver alone leave} */
  List<Candidate> nearest(List<Candidate> candidates, Type receiver) {
    Function<Candidate, Candidate> itself = candidate -> candidate;
    List<Candidate> best = outsideTheLibrary(candidates, itself);
    best = withMostSpecificReceiver(best, itself, receiver);
    return withFirstSupertype(best, itself, receiver);
  }

  /** Step 1: {@code f(1)} takes {@code f(int a)} over {@code f(int a, int b = 0)}. */
  private static List<Match> needingNoDefault(List<Match> matches) {
    return least(matches, match -> match.usesDefaults() ? 1 : 0);
  }

  /** Step 2: {@code [1]} is an array before a list or a set, and null is an array last. */
  private List<Match> withPlainestContainers(List<Match> matches, List<Argument> arguments) {
    return least(matches, match -> shapePenalty(match, arguments));
  }

  private int shapePenalty(Match match, List<Argument> arguments) {
    int penalty = 0;
    for (int i = 0; i < arguments.size(); i++) {
      Operand operand = arguments.get(i).operand();
      Type target = match.targets().get(i);
      Type type = operand instanceof Operand.Functional ? target : operand.type();
      Containers.Shape shape = hierarchy.isSubtype(type, target) ? null : containers.shape(target);
      if (type == PseudoType.NULL && target instanceof ArrayType) {
        penalty++;
      } else if (shape != null) {
        penalty +=
            switch (shape.kind()) {
              case ARRAY -> 0;
              case LIST -> 1;
              case SET -> 2;
            };
      }
    }
    return penalty;
  }

  /** Step 3: {@code f('a')} takes {@code f(String)} over {@code f(Object)}, as in Java. */
  private List<Match> withMostSpecificParameters(List<Match> matches, List<Argument> arguments) {
    return unbeaten(
        matches, (a, b) -> isAsSpecific(a, b, arguments) && !isAsSpecific(b, a, arguments));
  }

  private boolean isAsSpecific(Match first, Match second, List<Argument> arguments) {
    for (int i = 0; i < arguments.size(); i++) {
      Type mine = first.targets().get(i);
      Type theirs = second.targets().get(i);
      // Two unrelated interfaces are left for the step about lambdas.
      boolean undecided =
          arguments.get(i).operand() instanceof Operand.Functional && !isNarrower(theirs, mine);
      if (!undecided && !isNarrower(mine, theirs)) {
        return false;
      }
    }
    return !first.spreads() || !second.spreads() || isNarrower(gathered(first), gathered(second));
  }

  private static Type gathered(Match match) {
    Type last = match.candidate().parameters().getLast().type();
    return last instanceof ArrayType array ? array.element() : last;
  }

  private boolean isNarrower(Type first, Type second) {
    return (first instanceof Primitive a && second instanceof Primitive b)
        ? Numbers.widens(a, b)
        : hierarchy.isSubtype(first, second);
  }

  /** Step 4: the library gives way to anything, except to a member that Java 17 lacks. */
  private static <T> List<T> outsideTheLibrary(
      List<T> options, Function<T, Candidate> candidateOf) {
    return unbeaten(
        options,
        (a, b) -> {
          Candidate first = candidateOf.apply(a);
          Candidate second = candidateOf.apply(b);
          boolean firstInLibrary = first.origin() == Candidate.Origin.LIBRARY;
          boolean secondInLibrary = second.origin() == Candidate.Origin.LIBRARY;
          return firstInLibrary != secondInLibrary
              && firstInLibrary == (firstInLibrary ? second : first).isNewerThanJava17();
        });
  }

  /** Step 5: a method for {@code List} over one for {@code Collection}; then an extension. */
  private <T> List<T> withMostSpecificReceiver(
      List<T> options, Function<T, Candidate> candidateOf, Type receiver) {
    List<T> nearest =
        unbeaten(
            options,
            (a, b) -> {
              Type first = candidateOf.apply(a).receiverType();
              Type second = candidateOf.apply(b).receiverType();
              return !first.equals(second)
                  && !second.equals(receiver)
                  && hierarchy.isSubtype(Numbers.boxed(first), Numbers.boxed(second))
                  && (first.equals(receiver)
                      || !Numbers.boxed(first).equals(Numbers.boxed(second)));
            });
    return least(nearest, option -> candidateOf.apply(option).isExtension() ? 0 : 1);
  }

  /** Step 6: an interface with the lambda's written types, then primitive ones, then a result. */
  private List<Match> withBestInterfacesForLambdas(List<Match> matches, List<Argument> arguments) {
    List<Match> best =
        least(matches, match -> countLambdas(match, arguments, this::differsFromDeclared));
    best =
        least(best, match -> countLambdas(match, arguments, (_, method) -> takesObjects(method)));
    return least(
        best,
        match -> countLambdas(match, arguments, (_, method) -> method.result() == Primitive.VOID));
  }

  private int countLambdas(
      Match match, List<Argument> arguments, BiPredicate<Operand.Functional, MethodInfo> test) {
    int count = 0;
    for (int i = 0; i < arguments.size(); i++) {
      if (arguments.get(i).operand() instanceof Operand.Functional lambda) {
        MethodInfo method = abstractMethods.functional(match.targets().get(i));
        count += method != null && test.test(lambda, method) ? 1 : 0;
      }
    }
    return count;
  }

  private boolean differsFromDeclared(Operand.Functional lambda, MethodInfo method) {
    for (int i = 0; i < method.parameters().size(); i++) {
      KnownType declared = lambda.declared(i);
      if (declared != null
          && !hierarchy.isSubtype(declared.erasure(), method.parameterTypes().get(i))) {
        return true;
      }
    }
    return false;
  }

  private static boolean takesObjects(MethodInfo method) {
    for (Type parameter : method.parameterTypes()) {
      if (parameter instanceof Primitive) {
        return false;
      }
    }
    return true;
  }

  /** Step 7: the receiver type that a breadth-first walk of the supertypes meets first. */
  private <T> List<T> withFirstSupertype(
      List<T> options, Function<T, Candidate> candidateOf, Type receiver) {
    return least(
        options,
        option ->
            hierarchy.receiverTypes(receiver).indexOf(candidateOf.apply(option).receiverType()));
  }

  private static <T> List<T> least(List<T> options, ToIntFunction<T> penalty) {
    return unbeaten(options, (a, b) -> penalty.applyAsInt(a) < penalty.applyAsInt(b));
  }

  private static <T> List<T> unbeaten(List<T> options, BiPredicate<T, T> beats) {
    if (options.size() == 1) {
      return options;
    }
    List<T> kept = new ArrayList<>(options.size());
    for (int i = 0; i < options.size(); i++) {
      boolean beaten = false;
      for (int j = 0; j < options.size() && !beaten; j++) {
        beaten = i != j && beats.test(options.get(j), options.get(i));
      }
      if (!beaten) {
        kept.add(options.get(i));
      }
    }
    return kept.isEmpty() ? options : kept;
  }
}
