package marcel.semantic.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import marcel.parser.Cst;
import marcel.semantic.classfile.NewerMembers;
import marcel.semantic.lookup.Numbers;
import marcel.semantic.symbol.ArrayType;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;

/** Chooses among the candidates of a call: the first phase with any decides, then seven tests. */
final class Overloads {
  private final Rules rules;

  Overloads(Rules rules) {
    this.rules = rules;
  }

  Resolution resolve(List<Candidate> candidates, List<Argument> arguments, Type receiver) {
    List<Match> best = earliest(candidates, arguments);
    if (best.isEmpty()) {
      return new Resolution.Missing(candidates);
    }
    if (best.size() > 1) {
      if (hasArgumentOf(PseudoType.ERROR, arguments)) {
        return new Resolution.Moot();
      }
      if (hasArgumentOf(PseudoType.NOTHING, arguments)) {
        // The call is never reached, so any will do.
        return new Resolution.Found(best.getFirst());
      }
      // A cast is a guess about the value, so it must not also be a guess about the method.
      best =
          best.getFirst().phase() == Applicability.Phase.CASTING && !takeTheSame(best)
              ? best
              : preferred(best, arguments, receiver);
    }
    return best.size() == 1
        ? new Resolution.Found(best.getFirst())
        : new Resolution.Ambiguous(best);
  }

  private List<Match> earliest(List<Candidate> candidates, List<Argument> arguments) {
    List<Match> earliest = new ArrayList<>(2);
    for (Candidate candidate : candidates) {
      Match match = rules.applicability.match(candidate, arguments);
      int order =
          match == null
              ? 1
              : earliest.isEmpty() ? 0 : match.phase().compareTo(earliest.getFirst().phase());
      if (order < 0) {
        earliest.clear();
      }
      if (match != null && order <= 0) {
        earliest.add(match);
      }
    }
    return earliest;
  }

  private boolean hasArgumentOf(PseudoType type, List<Argument> arguments) {
    for (Argument argument : arguments) {
      if (rules.operands.type(argument.operand()) == type) {
        return true;
      }
    }
    return false;
  }

  // The library has one method for lists and one for lists of ints; they count as one.
  private static boolean takeTheSame(List<Match> matches) {
    for (Match match : matches) {
      if (!match.targets().equals(matches.getFirst().targets())) {
        return false;
      }
    }
    return true;
  }

  private List<Match> preferred(List<Match> matches, List<Argument> arguments, Type receiver) {
    List<Match> best = least(matches, match -> match.usesDefaults() ? 1 : 0);
    best = least(best, match -> shapePenalty(match, arguments));
    best =
        unbeaten(best, (a, b) -> isAsSpecific(a, b, arguments) && !isAsSpecific(b, a, arguments));
    best = byOrigin(best, Match::candidate);
    best = byReceiver(best, Match::candidate, receiver);
    best =
        least(best, match -> countLambdas(match, arguments, Overloads.this::differsFromDeclared));
    best =
        least(best, match -> countLambdas(match, arguments, (_, method) -> takesObjects(method)));
    best =
        least(
            best,
            match ->
                countLambdas(match, arguments, (_, method) -> method.result() == Primitive.VOID));
    return byWalk(best, Match::candidate, receiver);
  }

  /** {@return the accessors that the steps about the receiver alone leave} */
  List<Candidate> nearest(List<Candidate> candidates, Type receiver) {
    Function<Candidate, Candidate> itself = candidate -> candidate;
    return byWalk(byReceiver(byOrigin(candidates, itself), itself, receiver), itself, receiver);
  }

  private int shapePenalty(Match match, List<Argument> arguments) {
    int penalty = 0;
    for (int i = 0; i < arguments.size(); i++) {
      Operand operand = arguments.get(i).operand();
      Type target = match.targets().get(i);
      Type type = operand instanceof Operand.Closure ? target : rules.operands.type(operand);
      Containers.Shape shape =
          rules.hierarchy.isSubtype(type, target) ? null : rules.containers.shape(target);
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

  private boolean isAsSpecific(Match first, Match second, List<Argument> arguments) {
    for (int i = 0; i < arguments.size(); i++) {
      Type mine = first.targets().get(i);
      Type theirs = second.targets().get(i);
      // Two unrelated interfaces are left for the step about lambdas.
      boolean undecided =
          arguments.get(i).operand() instanceof Operand.Closure && !isNarrower(theirs, mine);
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
        : rules.hierarchy.isSubtype(first, second);
  }

  private static <T> List<T> byOrigin(List<T> options, Function<T, Candidate> candidateOf) {
    return unbeaten(
        options,
        (a, b) -> {
          Candidate first = candidateOf.apply(a);
          Candidate second = candidateOf.apply(b);
          boolean firstInLibrary = first.origin() == Candidate.Origin.LIBRARY;
          boolean secondInLibrary = second.origin() == Candidate.Origin.LIBRARY;
          return firstInLibrary != secondInLibrary
              && firstInLibrary == isNewerThanJava17(firstInLibrary ? second : first);
        });
  }

  /** {@return whether binding to this member would make a program's meaning depend on the JDK} */
  static boolean isNewerThanJava17(Candidate candidate) {
    return candidate.method().owner().binaryName().startsWith("java.")
        && NewerMembers.contains(candidate.method().symbol());
  }

  private <T> List<T> byReceiver(
      List<T> options, Function<T, Candidate> candidateOf, Type receiver) {
    List<T> nearest =
        unbeaten(
            options,
            (a, b) -> {
              Type first = candidateOf.apply(a).receiverType();
              Type second = candidateOf.apply(b).receiverType();
              return !first.equals(second)
                  && !second.equals(receiver)
                  && rules.hierarchy.isSubtype(Code.boxed(first), Code.boxed(second))
                  && (first.equals(receiver) || !Code.boxed(first).equals(Code.boxed(second)));
            });
    return least(nearest, option -> candidateOf.apply(option).isExtension() ? 0 : 1);
  }

  private <T> List<T> byWalk(List<T> options, Function<T, Candidate> candidateOf, Type receiver) {
    return least(
        options,
        option ->
            rules
                .candidates
                .fittingTypes(receiver)
                .indexOf(candidateOf.apply(option).receiverType()));
  }

  private int countLambdas(
      Match match, List<Argument> arguments, BiPredicate<Operand.Closure, MethodInfo> test) {
    int count = 0;
    for (int i = 0; i < arguments.size(); i++) {
      if (arguments.get(i).operand() instanceof Operand.Closure lambda) {
        MethodInfo method = rules.abstractMethods.functional(match.targets().get(i));
        count += method != null && test.test(lambda, method) ? 1 : 0;
      }
    }
    return count;
  }

  private boolean differsFromDeclared(Operand.Closure lambda, MethodInfo method) {
    List<Cst.Variable> parameters = lambda.node().parameters();
    for (int i = 0; i < parameters.size(); i++) {
      Type declared = rules.locals.declaredType(parameters.get(i), lambda.scope());
      if (declared != null
          && !rules.hierarchy.isSubtype(declared, method.parameterTypes().get(i))) {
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
