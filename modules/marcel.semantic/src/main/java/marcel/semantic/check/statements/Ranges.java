package marcel.semantic.check.statements;

import java.util.List;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Compare;
import marcel.semantic.ast.Expression.Constant;
import marcel.semantic.ast.Expression.If;
import marcel.semantic.ast.Expression.Invalid;
import marcel.semantic.ast.Expression.Operation;
import marcel.semantic.ast.Expression.Relation;
import marcel.semantic.build.Code;
import marcel.semantic.build.Constants;
import marcel.semantic.build.Exit;
import marcel.semantic.build.Iteration;
import marcel.semantic.build.LibraryMethod;
import marcel.semantic.build.Temporaries;
import marcel.semantic.check.Rules;
import marcel.semantic.scope.Scope;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.Numbers;
import org.jspecify.annotations.Nullable;

/** Ranges: an object as a value, and a counted loop as the source of a {@code for}. */
final class Ranges {
  private final Rules rules;

  private record Bounds(Expression from, Expression to, Primitive type) {}

  Ranges(Rules rules) {
    this.rules = rules;
  }

  Expression value(Cst.Range node, Scope scope) {
    Bounds bounds = bounds(node, scope);
    if (bounds == null) {
      return new Invalid(node.span());
    }
    String range =
        bounds.type() == Primitive.LONG ? "marcel.lang.LongRange" : "marcel.lang.IntRange";
    String factory =
        node.excludesFrom()
            ? (node.excludesTo() ? "ofExclusive" : "ofFromExclusive")
            : (node.excludesTo() ? "ofToExclusive" : "of");
    return LibraryMethod.of(
            ClassType.of(range + "s"), factory, ClassType.of(range), bounds.type(), bounds.type())
        .call(node.span(), bounds.from(), bounds.to());
  }

  /**
   * {@return a loop that counts} Where the direction is not known, the loop tests it rather than
   * add a variable step: the JIT drops the branch that is never taken, and then sees an ordinary
   * counted loop.
   */
  Iteration iteration(Cst.Range node, Scope scope) {
    Span span = node.span();
    Bounds bounds = bounds(node, scope);
    if (bounds == null) {
      return Iteration.ofError(span);
    }
    Temporaries setup = new Temporaries();
    Primitive type = bounds.type();
    LocalSymbol counter = setup.variable(type, bounds.from());
    Expression current = Code.read(counter, span);
    Expression end = setup.hold(bounds.to());
    Expression start = bounds.from() instanceof Constant ? bounds.from() : current;
    Expression rises = setup.hold(Constants.compare(Relation.LESS_OR_EQUAL, start, end, span));

    Exit exit = new Exit("exit");
    Expression step =
        either(
            rises,
            Code.step(counter, Operation.ADD, span),
            Code.step(counter, Operation.SUBTRACT, span));
    Expression stopAtEnd =
        either(
            rises,
            exit.unless(new Compare(Relation.LESS, current, end, span)),
            exit.unless(new Compare(Relation.GREATER, current, end, span)));
    if (node.excludesFrom()) {
      List<Expression> before =
          node.excludesTo() ? List.of(stopAtEnd, step, stopAtEnd) : List.of(stopAtEnd, step);
      return new Iteration(setup.statements(), before, current, List.of(), exit);
    }
    if (node.excludesTo()) {
      return new Iteration(setup.statements(), List.of(stopAtEnd), current, List.of(step), exit);
    }
    // The JIT counts a loop only if it steps before it tests, so this one runs to the number beyond
    // its end. Both wrap round alike at the largest value.
    Expression direction =
        either(
            rises,
            Constants.promote(Code.constant(1, span), type),
            Constants.promote(Code.constant(-1, span), type),
            type);
    Expression beyond = setup.hold(Constants.arithmetic(Operation.ADD, end, direction, type, span));
    Expression stopBeyond = exit.unless(new Compare(Relation.NOT_EQUAL, current, beyond, span));
    return new Iteration(setup.statements(), List.of(), current, List.of(step, stopBeyond), exit);
  }

  private static Expression either(Expression rises, Expression up, Expression down) {
    return either(rises, up, down, Primitive.VOID);
  }

  private static Expression either(Expression rises, Expression up, Expression down, Type type) {
    if (rises instanceof Constant known) {
      return Boolean.TRUE.equals(known.value()) ? up : down;
    }
    return new If(rises, up, down, type, rises.span());
  }

  private @Nullable Bounds bounds(Cst.Range node, Scope scope) {
    Expression from = bound(node.from(), scope);
    Expression to = bound(node.to(), scope);
    Primitive first = whole(from, node.from());
    Primitive last = whole(to, node.to());
    if (first == null || last == null) {
      return null;
    }
    Primitive type = Numbers.promote(first, last);
    return new Bounds(rules.targets.convert(from, type), rules.targets.convert(to, type), type);
  }

  private Expression bound(Cst.Expression node, Scope scope) {
    return rules.second.valueThat(
        rules.expressions.value(node, scope), type -> Numbers.integral(type) != null);
  }

  private @Nullable Primitive whole(Expression bound, Cst.Expression node) {
    Primitive type =
        bound.type() == PseudoType.NOTHING ? Primitive.INT : Numbers.integral(bound.type());
    if (type == null && bound.type() != PseudoType.ERROR) {
      rules.report.fail(
          Problem.TYPE_MISMATCH,
          node.span(),
          "the ends of a range are whole numbers, but this is " + rules.known.of(bound),
          rules.missingTypeArguments.advice(bound));
    }
    return type;
  }
}
