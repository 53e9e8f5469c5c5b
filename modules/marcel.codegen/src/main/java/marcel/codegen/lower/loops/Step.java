package marcel.codegen.lower.loops;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.If;
import marcel.semantic.ast.Expression.ReadLocal;
import marcel.semantic.symbol.ClassType;

/** What a stage hands on for one element, given the lambda's answer. */
enum Step {
  /** The element; there is no lambda. */
  PASS,
  /** The answer. */
  MAP,
  /** The answer, unless it is null. */
  MAP_NOT_NULL,
  /** The element, if the answer is true. */
  FILTER,
  /** The element, if the answer is false. */
  REJECT,
  /** The element, until an answer is false. */
  TAKE_WHILE,
  /** The element, from the first false answer on. */
  DROP_WHILE,
  /** The element, if no earlier one had the same answer. */
  FIRST_OF_KEY;

  /**
   * {@return the code for one element}
   *
   * @param answer runs the lambda
   * @param next gives the code that takes a value, and evaluates it once
   */
  Expression code(StageState state, Expression answer, UnaryOperator<Expression> next) {
    LoopCode code = state.code();
    Expression element = state.element();
    return switch (this) {
      case PASS, MAP -> next.apply(answer);
      case MAP_NOT_NULL -> {
        List<Expression> before = new ArrayList<>();
        ReadLocal value = code.declare(before, LoopCode.OBJECT, answer);
        yield code.block(before, code.when(code.not(code.isNull(value)), next.apply(value)));
      }
      case FILTER -> code.when(answer, next.apply(element));
      case REJECT -> code.when(code.not(answer), next.apply(element));
      case TAKE_WHILE ->
          new If(answer, next.apply(element), state.stop(), LoopCode.VOID, code.span());
      case DROP_WHILE -> {
        ReadLocal drops = state.variable(LoopCode.BOOL, code.bool(true));
        yield code.block(
            code.when(drops, code.assign(drops, answer)),
            code.when(code.not(drops), next.apply(element)));
      }
      case FIRST_OF_KEY -> {
        ClassType set = ClassType.of("java.util.HashSet");
        ReadLocal seen = state.variable(set, code.create(set));
        List<Expression> before = new ArrayList<>();
        ReadLocal key = code.declare(before, LoopCode.OBJECT, answer);
        Expression isNew = code.call(LoopCode.BOOL, seen, "add", key);
        yield code.block(before, code.when(isNew, next.apply(element)));
      }
    };
  }
}
