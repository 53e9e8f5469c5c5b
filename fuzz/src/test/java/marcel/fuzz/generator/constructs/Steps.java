package marcel.fuzz.generator.constructs;

import static marcel.fuzz.generator.model.Builtin.VOID;

import java.util.ArrayList;
import java.util.List;
import marcel.fuzz.generator.model.Code;
import marcel.fuzz.generator.model.Expression;
import marcel.fuzz.generator.model.Precedence;
import marcel.fuzz.generator.model.Type;

/** Collects the twin's statements for one construct, in the order in which they must run. */
public final class Steps {
  private final Generator generator;
  private final StringBuilder text = new StringBuilder();

  Steps(Generator generator) {
    this.generator = generator;
  }

  public Steps add(String java) {
    text.append(java).append(java.isEmpty() || java.endsWith("\n") ? "" : "\n");
    return this;
  }

  /** The value, which must be evaluated before anything else is added. */
  public String use(Expression value) {
    add(value.before());
    return value.java();
  }

  /** Evaluates the value now, into a variable whose name is returned. */
  String hold(Expression value) {
    return hold(value.type(), use(value));
  }

  String hold(Type type, String java) {
    String name = generator.temporary();
    add(type.java() + " " + name + " = " + java + ";");
    return name;
  }

  /** A variable for branches to assign. */
  String result(Type type) {
    return hold(type, type.zero());
  }

  void discard(Expression value) {
    if (value.type() == VOID) {
      String call = use(value);
      add(call.isEmpty() ? "" : call + ";");
    } else {
      var _ = hold(value);
    }
  }

  /** Operands from left to right: one is held only if a later one has statements to run. */
  List<String> inOrder(List<Expression> operands) {
    List<String> values = new ArrayList<>();
    for (int i = 0; i < operands.size(); i++) {
      boolean isOvertaken = operands.stream().skip(i + 1).anyMatch(o -> !o.before().isEmpty());
      values.add(isOvertaken ? hold(operands.get(i)) : use(operands.get(i)));
    }
    return values;
  }

  /** The operands in order, in place of each {@code %s} of the pattern. */
  String fill(String pattern, Expression... operands) {
    return pattern.formatted(inOrder(List.of(operands)).toArray());
  }

  Expression give(Type type, String marcel, Precedence precedence, String java) {
    return new Expression(type, marcel, precedence, text.toString(), java);
  }

  public Code finish(String marcel) {
    return new Code(marcel, text.toString());
  }
}
