package marcel.codegen.emit;

import java.lang.classfile.Opcode;
import java.lang.classfile.TypeKind;
import marcel.codegen.emit.Code.Target;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.And;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.Expression.Compare;
import marcel.semantic.ast.Expression.Constant;
import marcel.semantic.ast.Expression.If;
import marcel.semantic.ast.Expression.InstanceOf;
import marcel.semantic.ast.Expression.Not;
import marcel.semantic.ast.Expression.Or;
import marcel.semantic.ast.Expression.Relation;
import org.jspecify.annotations.Nullable;

/** Writes a condition as jumps, without ever making its value if that can be helped. */
final class Conditions {
  private final BodyEmitter emitter;
  private final Code code;
  private final Locals locals;
  private final Descriptors descriptors;

  Conditions(BodyEmitter emitter, Code code, Locals locals, Descriptors descriptors) {
    this.emitter = emitter;
    this.code = code;
    this.locals = locals;
    this.descriptors = descriptors;
  }

  /** Writes a test that stands where no jump is asked for. */
  void evaluate(Expression test, boolean keep, @Nullable Target after) {
    Target end = after != null ? after : code.newTarget();
    if (keep) {
      Target isFalse = code.newTarget();
      jumpIf(test, false, isFalse);
      pushIfReachable(1);
      code.jump(end);
      code.place(isFalse);
      pushIfReachable(0);
    } else {
      jumpIf(test, false, end);
    }
    if (after == null) {
      code.place(end);
    }
  }

  private void pushIfReachable(int value) {
    if (code.isReachable()) {
      code.next().loadConstant(value);
    }
  }

  boolean pushInstanceOf(InstanceOf test) {
    if (!emitter.push(test.value())) {
      return false;
    }
    code.next().instanceOf(descriptors.of(test.tested()));
    return true;
  }

  /** Jumps to the target if the condition has this outcome, and otherwise goes on. */
  void jumpIf(Expression condition, boolean outcome, Target target) {
    if (!code.isReachable()) {
      return;
    }
    switch (condition) {
      case Compare compare -> compare(compare, outcome, target);
      case Not not -> jumpIf(not.operand(), !outcome, target);
      case And and -> shortCircuit(and.left(), and.right(), false, outcome, target);
      case Or or -> shortCircuit(or.left(), or.right(), true, outcome, target);
      case Constant constant -> {
        if (Boolean.valueOf(outcome).equals(constant.value())) {
          code.jump(target);
        }
      }
      case Block block when block.result() != null -> {
        Locals.Scope scope = locals.open();
        for (Expression statement : block.statements()) {
          emitter.run(statement);
        }
        jumpIf(block.result(), outcome, target);
        locals.close(scope);
      }
      case If choice when choice.otherwise() != null ->
          choose(choice, choice.otherwise(), outcome, target);
      default -> {
        if (emitter.push(condition)) {
          code.jumpIf(outcome ? Opcode.IFNE : Opcode.IFEQ, target);
        }
      }
    }
  }

  /** If the left operand is {@code decisive}, so is the whole. */
  private void shortCircuit(
      Expression left, Expression right, boolean decisive, boolean outcome, Target target) {
    Target onward = code.newTarget();
    jumpIf(left, decisive, decisive == outcome ? target : onward);
    jumpIf(right, outcome, target);
    code.place(onward);
  }

  private void choose(If choice, Expression otherwise, boolean outcome, Target target) {
    Target second = code.newTarget();
    Target onward = code.newTarget();
    jumpIf(choice.condition(), false, second);
    jumpIf(choice.then(), outcome, target);
    code.jump(onward);
    code.place(second);
    jumpIf(otherwise, outcome, target);
    code.place(onward);
  }

  private void compare(Compare node, boolean outcome, Target target) {
    if (!emitter.push(node.left())) {
      return;
    }
    Relation relation = outcome ? node.relation() : opposite(node.relation());
    TypeKind kind = Descriptors.kind(node.left().type()).asLoadable();
    boolean isEqual = relation == Relation.EQUAL;
    if (kind == TypeKind.REFERENCE && node.right() instanceof Constant c && c.value() == null) {
      code.jumpIf(isEqual ? Opcode.IFNULL : Opcode.IFNONNULL, target);
    } else if (kind == TypeKind.INT && isZero(node.right())) {
      code.jumpIf(againstZero(relation), target);
    } else if (!emitter.push(node.right())) {
      return;
    } else if (kind == TypeKind.REFERENCE) {
      code.jumpIf(isEqual ? Opcode.IF_ACMPEQ : Opcode.IF_ACMPNE, target);
    } else if (kind == TypeKind.INT) {
      code.jumpIf(betweenInts(relation), target);
    } else {
      pushOrder(kind, node.relation());
      code.jumpIf(againstZero(relation), target);
    }
  }

  private static boolean isZero(Expression operand) {
    return operand instanceof Constant constant
        && constant.value() != null
        && Operations.loadable(constant.value()).equals(0);
  }

  /** Leaves -1, 0 or 1. A NaN gives the one that makes the relation, as written, false. */
  private void pushOrder(TypeKind kind, Relation written) {
    boolean nanIsGreater = written == Relation.LESS || written == Relation.LESS_OR_EQUAL;
    if (kind == TypeKind.LONG) {
      code.next().lcmp();
    } else if (kind == TypeKind.FLOAT && nanIsGreater) {
      code.next().fcmpg();
    } else if (kind == TypeKind.FLOAT) {
      code.next().fcmpl();
    } else if (nanIsGreater) {
      code.next().dcmpg();
    } else {
      code.next().dcmpl();
    }
  }

  private static Relation opposite(Relation relation) {
    return switch (relation) {
      case EQUAL -> Relation.NOT_EQUAL;
      case NOT_EQUAL -> Relation.EQUAL;
      case LESS -> Relation.GREATER_OR_EQUAL;
      case LESS_OR_EQUAL -> Relation.GREATER;
      case GREATER -> Relation.LESS_OR_EQUAL;
      case GREATER_OR_EQUAL -> Relation.LESS;
    };
  }

  private static Opcode againstZero(Relation relation) {
    return switch (relation) {
      case EQUAL -> Opcode.IFEQ;
      case NOT_EQUAL -> Opcode.IFNE;
      case LESS -> Opcode.IFLT;
      case LESS_OR_EQUAL -> Opcode.IFLE;
      case GREATER -> Opcode.IFGT;
      case GREATER_OR_EQUAL -> Opcode.IFGE;
    };
  }

  private static Opcode betweenInts(Relation relation) {
    return switch (relation) {
      case EQUAL -> Opcode.IF_ICMPEQ;
      case NOT_EQUAL -> Opcode.IF_ICMPNE;
      case LESS -> Opcode.IF_ICMPLT;
      case LESS_OR_EQUAL -> Opcode.IF_ICMPLE;
      case GREATER -> Opcode.IF_ICMPGT;
      case GREATER_OR_EQUAL -> Opcode.IF_ICMPGE;
    };
  }
}
