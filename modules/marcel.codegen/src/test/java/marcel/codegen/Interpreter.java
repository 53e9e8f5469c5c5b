package marcel.codegen;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongUnaryOperator;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Label;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.Primitive;

/** Says what the trees of {@link RandomTrees} mean, sharing nothing with the generator. */
final class Interpreter {
  /** A break, or with no label a return. */
  private static final class Leaving extends Exception {
    final transient Label label;
    final transient Object value;

    Leaving(Label label, Object value) {
      super(null, null, false, false);
      this.label = label;
      this.value = value;
    }
  }

  private final Map<LocalSymbol, Object[]> variables;

  Interpreter(Map<LocalSymbol, Object[]> variables) {
    this.variables = new HashMap<>(variables);
  }

  Interpreter with(LocalSymbol local, Object value) {
    variables.put(local, new Object[] {value});
    return this;
  }

  long call(Expression body) {
    try {
      throw new AssertionError("fell off the end with " + run(body));
    } catch (Leaving leaving) {
      return (Long) leaving.value;
    }
  }

  private Object run(Expression node) throws Leaving {
    return switch (node) {
      case Expression.Constant n -> n.value();
      case Expression.Declare n -> with(n.local(), run(n.value()));
      case Expression.ReadLocal n -> variables.get(n.local())[0];
      case Expression.WriteLocal n -> store(variables.get(n.local()), 0, run(n.value()));
      case Expression.ReadField n -> ((Trace) run(n.receiver())).wide;
      case Expression.WriteField n -> store((Trace) run(n.receiver()), (Long) run(n.value()));
      case Expression.ArrayOf n -> runAll(n.elements()).toArray();
      case Expression.ReadElement n -> ((Object[]) run(n.array()))[(Integer) run(n.index())];
      case Expression.WriteElement n ->
          store((Object[]) run(n.array()), (Integer) run(n.index()), run(n.value()));
      case Expression.Call n -> invoke(run(n.receiver()), runAll(n.arguments()));
      case Expression.New n -> new IllegalStateException((String) run(n.arguments().getFirst()));
      case Expression.Lambda n -> close(n);
      case Expression.Arithmetic n -> compute(n, (Number) run(n.left()), (Number) run(n.right()));
      case Expression.Compare n -> compare(n, (Number) run(n.left()), (Number) run(n.right()));
      case Expression.Convert n -> convert((Number) run(n.value()), (Primitive) n.type());
      case Expression.Not n -> !holds(n.operand());
      case Expression.And n -> holds(n.left()) && holds(n.right());
      case Expression.Or n -> holds(n.left()) || holds(n.right());
      case Expression.Truth n -> run(n.value()) instanceof String text && !text.isEmpty();
      case Expression.Concatenate n -> "" + run(n.parts().get(0)) + run(n.parts().get(1));
      case Expression.Block n -> {
        runAll(n.statements());
        yield runIfPresent(n.result());
      }
      case Expression.If n -> runIfPresent(holds(n.condition()) ? n.then() : n.otherwise());
      case Expression.Switch n -> run(select(n, run(n.subject())));
      case Expression.Loop n -> {
        while (true) {
          run(n.body());
        }
      }
      case Expression.Labeled n -> labeled(n);
      case Expression.Break n -> throw new Leaving(n.label(), null);
      case Expression.Return n -> throw new Leaving(null, run(n.value()));
      case Expression.Throw n -> throw (RuntimeException) run(n.exception());
      case Expression.Try n -> attempt(n);
      default -> throw new AssertionError(node);
    };
  }

  private boolean holds(Expression condition) throws Leaving {
    return (Boolean) run(condition);
  }

  private Object runIfPresent(Expression node) throws Leaving {
    return node == null ? null : run(node);
  }

  private List<Object> runAll(List<Expression> nodes) throws Leaving {
    List<Object> values = new ArrayList<>();
    for (Expression node : nodes) {
      values.add(run(node));
    }
    return values;
  }

  private static Object store(Object[] array, int index, Object value) {
    array[index] = value;
    return value;
  }

  private static Object store(Trace trace, long value) {
    trace.wide = value;
    return value;
  }

  private static Object invoke(Object receiver, List<Object> arguments) {
    long first = (Long) arguments.getFirst();
    if (receiver instanceof Trace trace) {
      return trace.note(first, (String) arguments.get(1), (Integer) arguments.get(2));
    }
    return ((LongUnaryOperator) receiver).applyAsLong(first);
  }

  private LongUnaryOperator close(Expression.Lambda lambda) {
    Map<LocalSymbol, Object[]> captured = Map.copyOf(variables);
    return x ->
        new Interpreter(captured).with(lambda.parameters().getFirst(), x).call(lambda.body());
  }

  private static Object compute(Expression.Arithmetic node, Number left, Number right) {
    if (node.type() == Primitive.DOUBLE) {
      return switch (node.operation()) {
        case ADD -> left.doubleValue() + right.doubleValue();
        case SUBTRACT -> left.doubleValue() - right.doubleValue();
        default -> left.doubleValue() / right.doubleValue();
      };
    }
    long result =
        switch (node.operation()) {
          case ADD -> left.longValue() + right.longValue();
          case SUBTRACT -> left.longValue() - right.longValue();
          case AND -> left.longValue() & right.longValue();
          default -> left.longValue() / right.longValue();
        };
    return convert(result, node.type());
  }

  private static boolean compare(Expression.Compare node, Number left, Number right) {
    // The sign of the order, as a double so that it can be NaN.
    double order = Long.compare(left.longValue(), right.longValue());
    if (left instanceof Double a && right instanceof Double b) {
      order = a.isNaN() || b.isNaN() ? Double.NaN : a < b ? -1 : a > b ? 1 : 0;
    }
    return switch (node.relation()) {
      case EQUAL -> order == 0;
      case NOT_EQUAL -> order != 0;
      case LESS -> order < 0;
      case LESS_OR_EQUAL -> order <= 0;
      case GREATER -> order > 0;
      case GREATER_OR_EQUAL -> order >= 0;
    };
  }

  private static Object convert(Number value, Primitive type) {
    return switch (type) {
      case INT -> (Object) value.intValue();
      case LONG -> (Object) value.longValue();
      default -> (Object) value.doubleValue();
    };
  }

  private static Expression select(Expression.Switch node, Object subject) {
    for (Expression.Case branch : node.cases()) {
      if (subject != null && branch.keys().contains(subject)) {
        return branch.body();
      }
    }
    return node.otherwise();
  }

  private Object labeled(Expression.Labeled node) throws Leaving {
    try {
      return run(node.body());
    } catch (Leaving leaving) {
      if (!node.label().equals(leaving.label)) {
        throw leaving;
      }
      return null;
    }
  }

  private Object attempt(Expression.Try node) throws Leaving {
    try {
      return run(node.body());
    } catch (RuntimeException thrown) {
      for (Expression.Catch handler : node.catches()) {
        String caught = handler.types().getFirst().symbol().binaryName();
        if (caught.equals(thrown.getClass().getName())
            || caught.equals(RuntimeException.class.getName())) {
          return run(handler.body());
        }
      }
      throw thrown;
    } finally {
      runIfPresent(node.finalizer());
    }
  }
}
