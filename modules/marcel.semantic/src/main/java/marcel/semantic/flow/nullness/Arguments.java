package marcel.semantic.flow.nullness;

import java.util.ArrayList;
import java.util.List;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.ArrayOf;
import marcel.semantic.build.Code;
import marcel.semantic.flow.typing.Nulls;
import marcel.semantic.flow.typing.Solver;
import marcel.semantic.symbol.ArrayType;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Known;

/**
 * The arguments of one call, or the elements of one literal. Each tells the solver what it is, and
 * at the end each is checked against what has been found.
 */
final class Arguments {
  private final BodyFlow flow;
  private final Solver solver;
  private final boolean isKept;
  private final List<Given> given;

  private record Given(Expression node, Value value, KnownType pattern) {}

  /** {@code isKept} says that the callee is code of the source, which might write to an array. */
  Arguments(BodyFlow flow, Solver solver, boolean isKept) {
    this(flow, solver, isKept, new ArrayList<>());
  }

  private Arguments(BodyFlow flow, Solver solver, boolean isKept, List<Given> given) {
    this.flow = flow;
    this.solver = solver;
    this.isKept = isKept;
    this.given = given;
  }

  /** {@return these arguments, for adding the results of a lambda with this body} */
  Arguments from(BodyFlow lambda) {
    return new Arguments(lambda, solver, isKept, given);
  }

  boolean isLastNullable() {
    return !given.isEmpty() && given.getLast().value().mayBeNull();
  }

  Solver solver() {
    return solver;
  }

  /** Follows a call's argument. The array of a variadic call counts as its elements. */
  void add(Expression node, MethodInfo.Parameter parameter, KnownType pattern) {
    if (node instanceof ArrayOf array
        && parameter.type() instanceof ArrayType
        && pattern instanceof KnownType.OfArray wanted
        && flow.forms.stated(node) == null) {
      array.elements().forEach(element -> add(element, Known.read(wanted.element())));
    } else {
      add(node, pattern);
    }
  }

  /** Follows an argument. */
  void add(Expression node, KnownType pattern) {
    if (Code.lambdaIn(flow.variables.lambdaIn(node)) != null) {
      flow.lambdas.give(flow.variables.lambdaIn(node), pattern, this);
    } else if (Known.read(pattern) instanceof KnownType.OfClass pair
        && pair.erasure().equals(CoreTypes.PAIR)) {
      addPair(node, pair.arguments());
    } else {
      add(node, flow.value(node, solver.targetFor(pattern)), pattern);
    }
  }

  /** The library takes a key and a value as an entry, or as a sequence of two. */
  private void addPair(Expression node, List<KnownType> parts) {
    KnownType entry = KnownType.ofClass(CoreTypes.MAP_ENTRY.symbol(), parts);
    KnownType type = flow.dereference(node, solver.targetFor(entry)).type();
    for (int i = 0; i < parts.size(); i++) {
      KnownType part = flow.typing.argument(type, CoreTypes.MAP_ENTRY, i);
      part = part != null ? part : flow.typing.element(type);
      add(node, Value.of(part != null ? part : Nulls.RAW), parts.get(i));
    }
  }

  void add(Expression node, Value value, KnownType pattern) {
    if (!flow.held.gives(node, pattern, this)) {
      addPlain(node, value, pattern);
    }
  }

  /** As above, where the value is only found at the node, as a lambda's result is. */
  void addPlain(Expression node, Value value, KnownType pattern) {
    solver.fromValue(pattern, remember(node, value, pattern));
  }

  void addReceiver(Expression node, Value value, KnownType pattern) {
    solver.fromReceiver(pattern, remember(node, value, pattern));
  }

  private KnownType remember(Expression node, Value value, KnownType pattern) {
    // The same capture must serve both the inference and the check.
    KnownType seen =
        value.type() instanceof KnownType.Variable
                && pattern instanceof KnownType.OfClass named
                && !value.mayBeNull()
            ? flow.typing.seenAs(value.type(), named.symbol())
            : null;
    KnownType captured =
        seen != null ? Nulls.present(seen) : flow.typing.wildcards().capture(value.type());
    given.add(new Given(node, value.as(captured), pattern));
    return pattern instanceof KnownType.Variable ? value.type() : captured;
  }

  /** {@return the result, once each argument has been checked} */
  KnownType finish(KnownType result) {
    for (Given each : given) {
      KnownType wanted = solver.solve(each.pattern());
      if (each.pattern() instanceof KnownType.OfArray array
          && array.element() instanceof KnownType.Variable element
          && !solver.solve(element).equals(element)) {
        // A T[] is an array of any class, whatever T is.
        wanted =
            KnownType.arrayOf(KnownType.unknown(Known.read(solver.solve(element)), null))
                .withNullness(wanted.nullness());
      }
      if (isKept) {
        flow.require(each.value(), each.node(), wanted);
      } else if (!isDescribedAs(each.value().type(), wanted)) {
        flow.findings.given(
            flow.typing.subtyping().objection(each.value().type(), wanted),
            each.value(),
            each.node(),
            wanted);
      }
    }
    return solver.solve(result);
  }

  /** Where the library takes an array or text as well as an Iterable, it describes the Iterable. */
  private boolean isDescribedAs(KnownType given, KnownType wanted) {
    return !Nulls.mayBeNull(given)
        && wanted.erasure().equals(CoreTypes.ITERABLE)
        && (given instanceof KnownType.OfArray
            || flow.typing.generics().isA(given, CoreTypes.CHAR_SEQUENCE));
  }
}
