package marcel.semantic.check.statements;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.Expression.Constant;
import marcel.semantic.build.Code;
import marcel.semantic.check.Rules;
import marcel.semantic.overload.Operand;
import marcel.semantic.scope.Expected;
import marcel.semantic.scope.Scope;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;

/**
 * The arms of one choice, as they are checked. Every construct that chooses is written once against
 * this: it adds its arms, and says how they are put together. Whether that happens at once, or only
 * when an argument's parameter is known, is decided here.
 */
final class Arms {
  private final Rules rules;
  private final Scope scope;
  private final Expected expected;
  private final List<Operand> arms = new ArrayList<>(2);
  private final List<Scope> ends = new ArrayList<>(2);
  private boolean coversEveryCase;

  Arms(Rules rules, Scope scope, Expected expected) {
    this.rules = rules;
    this.scope = scope;
    this.expected = expected;
  }

  Checked checkStatement(Cst.Statement node, Scope inner) {
    return rules.statements.dispatcher.check(node, inner, expected);
  }

  void addStatement(Cst.Statement node, Scope inner) {
    add(checkStatement(node, inner));
  }

  void addExpression(Cst.Expression node, Scope before) {
    Scope inner = rules.narrowing.during(node, before);
    Scope after = rules.narrowing.after(node, before);
    rules.notes.scope(node.span(), inner);
    if (expected == Expected.Free.LATER) {
      add(new Checked(rules.expressions.open(node, inner), after));
      return;
    }
    Expression value = rules.expressions.check(node, inner, expected);
    addValue(
        expected == Expected.Free.VALUE ? rules.targets.requireValue(value, node.span()) : value,
        node.span(),
        after);
  }

  void addValue(Expression value, Span span, Scope inner) {
    add(new Checked(new Operand.Value(value, span), inner));
  }

  /** Adds what stands for the {@code else} that a construct lacks. */
  void addMissingElse(String construct, Span span, Scope inner) {
    Expression value;
    if (expected instanceof Expected.Target target && target.type() instanceof Primitive) {
      value =
          rules.report.fail(
              Problem.NO_VALUE,
              span,
              "this '" + construct + "' needs an 'else' to give " + target.type(),
              "without one its value is null when no branch is taken, and "
                  + target.type()
                  + " cannot be null");
    } else if (expected == Expected.Free.LATER) {
      value = Code.constant(null, span);
    } else {
      value = rules.targets.valueless(Code.nothing(span), expected);
    }
    addValue(value, span, inner);
  }

  /** The same for a {@code switch} that only null can pass. For a primitive target, that throws. */
  void addUnneededElse(Span span, Scope inner) {
    coversEveryCase = true;
    if (expected instanceof Expected.Target target && target.type() instanceof Primitive) {
      addValue(Code.noBranch(span), span, inner);
    } else {
      addMissingElse("switch", span, inner);
    }
  }

  void add(Checked arm) {
    arms.add(arm.value());
    if (arm.value().type() != PseudoType.NOTHING) {
      ends.add(arm.after());
    }
  }

  boolean completes(int arm) {
    return arms.get(arm).type() != PseudoType.NOTHING;
  }

  /** {@return whether any of the first arms reaches its end} */
  boolean anyCompletes(int count) {
    return arms.subList(0, count).stream().anyMatch(arm -> arm.type() != PseudoType.NOTHING);
  }

  /** {@return whether any arm gives a value of its own, and not just the null after a statement} */
  boolean hasValue() {
    return arms.stream()
        .anyMatch(
            arm ->
                arm.type() != Primitive.VOID
                    && arm.type() != PseudoType.NOTHING
                    && !(arm.checked() instanceof Block block
                        && block.result() instanceof Constant none
                        && none.value() == null));
  }

  boolean areAllNumbers() {
    for (Operand arm : arms) {
      if (!(arm instanceof Operand.Value
          && arm.type() instanceof Primitive type
          && type.isNumeric())) {
        return false;
      }
    }
    return true;
  }

  /** {@return the choice that {@code assemble} makes of the arms, once they have one type} */
  Checked join(Function<Operand.Merged, Expression> assemble, Span span) {
    if (expected != Expected.Free.LATER) {
      return joinNow(expected, assemble, span);
    }
    Type type = rules.commonType.of(Operand.typesOf(arms), scope.user());
    return new Checked(
        new Operand.Choice(arms, assemble, type, coversEveryCase, scope, span),
        scope.afterAny(ends));
  }

  /** {@return the choice of arms that are all values, at the type that {@code wanted} leads to} */
  Checked joinNow(Expected wanted, Function<Operand.Merged, Expression> assemble, Span span) {
    List<Expression> values = new ArrayList<>(arms.size());
    for (Operand arm : arms) {
      values.add(fitted(((Operand.Value) arm).value(), wanted, arm.span()));
    }
    Expression choice = assemble.apply(rules.targets.merge(values, wanted, scope));
    return new Checked(new Operand.Value(choice, span), scope.afterAny(ends));
  }

  private Expression fitted(Expression value, Expected wanted, Span span) {
    if (!(wanted instanceof Expected.Target target)) {
      return value;
    }
    return value.type() == Primitive.VOID
        ? rules.targets.valueless(value, wanted)
        : rules.targets.convert(value, target, span);
  }
}
