package marcel.semantic.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.Expression.Constant;
import marcel.semantic.ast.Expression.If;
import marcel.semantic.ast.Expression.Invalid;
import marcel.semantic.ast.Expression.Or;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import org.jspecify.annotations.Nullable;

/** {@code if}, {@code when}, {@code ? :} and {@code ?:}, and the type at which branches meet. */
final class Branches {
  private final Rules rules;

  /** The branches of one choice, each converted to its type. */
  record Merged(List<Expression> arms, Type type) {}

  /** The branches of a {@code when} or {@code switch}: labels beside their bodies, and the else. */
  record Arms<T>(List<List<Expression>> labels, List<T> bodies, @Nullable T otherwise) {
    /** A label that is in error may have been meant as the else. */
    boolean hasBrokenLabel() {
      for (List<Expression> ofBranch : labels) {
        if (ofBranch.getFirst() instanceof Invalid) {
          return true;
        }
      }
      return false;
    }
  }

  Branches(Rules rules) {
    this.rules = rules;
  }

  /** {@return branches that were each checked against {@code expected}, brought to one type} */
  Merged merge(List<Expression> arms, Expected expected, Scope scope) {
    List<Type> types = new ArrayList<>(arms.size());
    boolean completes = false;
    boolean hasValue = false;
    for (Expression arm : arms) {
      completes |= arm.type() != PseudoType.NOTHING;
      hasValue |= arm.type() != PseudoType.NOTHING && arm.type() != Primitive.VOID;
      types.add(arm.type() == Primitive.VOID ? PseudoType.NULL : arm.type());
    }
    if (!completes) {
      return new Merged(arms, PseudoType.NOTHING);
    }
    if (expected instanceof Expected.Target target) {
      return new Merged(arms, target.type());
    }
    if (expected == Expected.Free.DISCARDED || !hasValue) {
      return new Merged(arms, Primitive.VOID);
    }
    Type type = rules.commonType.of(types, scope.user());
    List<Expression> converted = new ArrayList<>(arms.size());
    for (Expression arm : arms) {
      converted.add(rules.conversions.convert(orNull(arm, Expected.Free.VALUE), type));
    }
    return new Merged(converted, type);
  }

  /** {@return the statement, followed by null if a value is wanted and it has none} */
  static Expression orNull(Expression statement, Expected expected) {
    Span span = statement.span();
    return statement.type() == Primitive.VOID && expected == Expected.Free.VALUE
        ? Block.of(List.of(statement), Code.constant(null, span), span)
        : statement;
  }

  /** {@return what stands for the {@code else} that a construct lacks} */
  Expression missingElse(String construct, Expected expected, Span span) {
    if (expected instanceof Expected.Target target && target.type() instanceof Primitive) {
      return rules.fail(
          Problem.NO_VALUE,
          span,
          "this '" + construct + "' needs an 'else' to give " + target.type(),
          "without one its value is null when no branch is taken, and "
              + target.type()
              + " cannot be null");
    }
    return rules.statements.valueless(Code.nothing(span), expected);
  }

  Expression ifElse(Cst.If node, Scope scope, Expected expected) {
    Truthiness.Guard guard = rules.truth.guard(node.condition(), scope);
    Expression then = rules.statements.check(node.then(), guard.scope(), expected);
    Expression otherwise =
        node.otherwise() == null
            ? missingElse("if", expected, node.span())
            : rules.statements.check(node.otherwise(), scope, expected);
    Merged merged = merge(List.of(then, otherwise), expected, scope);
    boolean omitted = node.otherwise() == null && merged.type() == Primitive.VOID;
    Expression choice =
        new If(
            guard.test(),
            merged.arms().get(0),
            omitted ? null : merged.arms().get(1),
            merged.type(),
            node.span());
    return Code.then(guard.setup(), choice, node.span());
  }

  Expression when(Cst.When node, Scope scope, Expected expected) {
    Arms<Expression> branches =
        arms(
            node.branches(),
            label -> rules.expressions.condition(label, scope),
            body -> rules.statements.check(body, scope, expected));
    return orNull(
        firstThatHolds(
            branches.labels(), merge(branches, "when", node.span(), expected, scope), node.span()),
        expected);
  }

  Operand open(Cst.When node, Scope scope) {
    Arms<Operand> branches =
        arms(
            node.branches(),
            label -> rules.expressions.condition(label, scope),
            body -> rules.statements.open(body, scope));
    return choice(
        branches,
        merged -> firstThatHolds(branches.labels(), merged, node.span()),
        node.span(),
        scope);
  }

  Operand open(Cst.If node, Scope scope) {
    Span span = node.span();
    Truthiness.Guard guard = rules.truth.guard(node.condition(), scope);
    Operand then = rules.statements.open(node.then(), guard.scope());
    Operand otherwise =
        node.otherwise() == null
            ? new Operand.Value(Code.constant(null, span))
            : rules.statements.open(node.otherwise(), scope);
    return new Operand.Choice(
        List.of(then, otherwise),
        merged -> Code.then(guard.setup(), either(guard.test(), merged, span), span),
        scope,
        span);
  }

  static <T> Arms<T> arms(
      List<Cst.Branch> nodes,
      Function<Cst.Expression, Expression> checkLabel,
      Function<Cst.Statement, T> checkBody) {
    List<List<Expression>> labels = new ArrayList<>();
    List<T> bodies = new ArrayList<>();
    T otherwise = null;
    for (Cst.Branch branch : nodes) {
      List<Expression> checked = new ArrayList<>();
      for (Cst.Expression label : branch.labels()) {
        checked.add(checkLabel.apply(label));
      }
      T body = checkBody.apply(branch.body());
      if (checked.isEmpty()) {
        otherwise = body;
      } else {
        labels.add(checked);
        bodies.add(body);
      }
    }
    return new Arms<>(labels, bodies, otherwise);
  }

  /** {@return the bodies at one type, that of {@code else} last} */
  Merged merge(
      Arms<Expression> branches, String construct, Span span, Expected expected, Scope scope) {
    List<Expression> arms = new ArrayList<>(branches.bodies());
    if (branches.otherwise() != null) {
      arms.add(branches.otherwise());
    } else {
      arms.add(
          branches.hasBrokenLabel() ? Jumps.broken(span) : missingElse(construct, expected, span));
    }
    return merge(arms, expected, scope);
  }

  static Operand choice(
      Arms<Operand> branches, Function<Merged, Expression> assemble, Span span, Scope scope) {
    List<Operand> arms = new ArrayList<>(branches.bodies());
    if (branches.otherwise() != null) {
      arms.add(branches.otherwise());
    } else {
      arms.add(
          new Operand.Value(
              branches.hasBrokenLabel() ? Jumps.broken(span) : Code.constant(null, span)));
    }
    return new Operand.Choice(arms, assemble, scope, span);
  }

  /** {@return the first arm for which any test holds, or else the last arm} */
  static Expression firstThatHolds(List<List<Expression>> tests, Merged merged, Span span) {
    Expression choice = merged.arms().getLast();
    if (tests.isEmpty()) {
      return merged.type() == Primitive.VOID ? Block.of(List.of(choice), span) : choice;
    }
    for (int i = tests.size() - 1; i >= 0; i--) {
      Expression any = tests.get(i).getFirst();
      for (Expression test : tests.get(i).subList(1, tests.get(i).size())) {
        any = new Or(any, test, test.span());
      }
      choice = new If(any, merged.arms().get(i), choice, merged.type(), i == 0 ? span : any.span());
    }
    return choice;
  }

  Expression ternary(Cst.Ternary node, Scope scope, Expected expected) {
    Expression test = rules.expressions.condition(node.condition(), scope);
    Expression then = operand(node.then(), scope, expected);
    Expression otherwise = operand(node.otherwise(), scope, expected);
    // Two numbers are promoted before any target applies, as in Java.
    boolean numbers = isNumber(then) && isNumber(otherwise);
    Merged merged =
        pair(
            then,
            node.then(),
            otherwise,
            node.otherwise(),
            numbers ? Expected.Free.VALUE : expected,
            scope);
    return either(test, merged, node.span());
  }

  Operand open(Cst.Ternary node, Scope scope) {
    Expression test = rules.expressions.condition(node.condition(), scope);
    List<Operand> arms =
        List.of(
            rules.operands.open(node.then(), scope), rules.operands.open(node.otherwise(), scope));
    Operand choice =
        new Operand.Choice(arms, merged -> either(test, merged, node.span()), scope, node.span());
    boolean numbers =
        arms.stream()
            .allMatch(arm -> arm instanceof Operand.Value value && isNumber(value.value()));
    return numbers ? new Operand.Value(rules.operands.alone(choice), node.span()) : choice;
  }

  private static Expression either(Expression test, Merged merged, Span span) {
    Expression first = merged.arms().get(0);
    Expression second = merged.arms().get(1);
    if (test instanceof Constant known
        && first instanceof Constant
        && second instanceof Constant
        && first.type().equals(second.type())) {
      return Boolean.TRUE.equals(known.value()) ? first : second;
    }
    return new If(test, first, second, merged.type(), span);
  }

  private static boolean isNumber(Expression value) {
    return value.type() instanceof Primitive primitive && primitive.isNumeric();
  }

  Expression elvis(Cst.Elvis node, Scope scope, Expected expected) {
    Temporaries setup = new Temporaries();
    // Its truth is that of the value itself, not of the value as the target. Only what a target
    // shapes is made for it.
    Expression value =
        setup.hold(
            expected instanceof Expected.Target target && isShapedBy(target.type(), node.value())
                ? rules.expressions.as(node.value(), scope, target.type())
                : rules.expressions.value(node.value(), scope));
    Merged merged =
        pair(
            value,
            node.value(),
            operand(node.fallback(), scope, expected),
            node.fallback(),
            expected,
            scope);
    return setup.then(either(rules.truth.of(value), merged, node.span()));
  }

  private boolean isShapedBy(Type target, Cst.Expression node) {
    Cst.Expression bare = Expressions.bare(node);
    Cst last = bare instanceof Cst.Chain chain && !chain.negated() ? chain.operation() : bare;
    return last instanceof Cst.Lambda
        ? rules.abstractMethods.functional(target) != null
        : (last instanceof Cst.ListLiteral || last instanceof Cst.Comprehension)
            && rules.containers.shape(target) != null;
  }

  Operand open(Cst.Elvis node, Scope scope) {
    Temporaries setup = new Temporaries();
    Expression value = setup.hold(rules.expressions.value(node.value(), scope));
    List<Operand> arms =
        List.of(new Operand.Value(value), rules.operands.open(node.fallback(), scope));
    return new Operand.Choice(
        arms,
        merged -> setup.then(either(rules.truth.of(value), merged, node.span())),
        scope,
        node.span());
  }

  private Expression operand(Cst.Expression node, Scope scope, Expected expected) {
    Expression value = rules.expressions.check(node, scope, expected);
    return expected == Expected.Free.VALUE
        ? rules.expressions.requireValue(value, node.span())
        : value;
  }

  private Merged pair(
      Expression first,
      Cst.Expression firstNode,
      Expression second,
      Cst.Expression secondNode,
      Expected expected,
      Scope scope) {
    return merge(
        List.of(fitted(first, firstNode, expected), fitted(second, secondNode, expected)),
        expected,
        scope);
  }

  private Expression fitted(Expression value, Cst.Expression node, Expected expected) {
    if (!(expected instanceof Expected.Target target)) {
      return value;
    }
    return value.type() == Primitive.VOID
        ? rules.statements.valueless(value, expected)
        : rules.conversions.convert(value, target, node.span());
  }
}
