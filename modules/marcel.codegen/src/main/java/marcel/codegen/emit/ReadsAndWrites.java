package marcel.codegen.emit;

import java.lang.classfile.Opcode;
import java.util.List;
import marcel.lexer.Span;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Arithmetic;
import marcel.semantic.ast.Expression.ArrayLength;
import marcel.semantic.ast.Expression.ArrayOf;
import marcel.semantic.ast.Expression.Constant;
import marcel.semantic.ast.Expression.Declare;
import marcel.semantic.ast.Expression.NewArray;
import marcel.semantic.ast.Expression.Operation;
import marcel.semantic.ast.Expression.ReadElement;
import marcel.semantic.ast.Expression.ReadField;
import marcel.semantic.ast.Expression.ReadLocal;
import marcel.semantic.ast.Expression.WriteElement;
import marcel.semantic.ast.Expression.WriteField;
import marcel.semantic.ast.Expression.WriteLocal;
import marcel.semantic.symbol.ArrayType;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes locals, fields and arrays. A method that returns a boolean leaves a value on the
 * stack, and says whether control gets that far.
 */
final class ReadsAndWrites {
  private final BodyEmitter emitter;
  private final Code code;
  private final Locals locals;
  private final Descriptors descriptors;

  ReadsAndWrites(BodyEmitter emitter, Code code, Locals locals, Descriptors descriptors) {
    this.emitter = emitter;
    this.code = code;
    this.locals = locals;
    this.descriptors = descriptors;
  }

  void declare(Declare node) {
    if (emitter.push(node.value())) {
      locals.declare(node.local());
    }
  }

  void readThis(boolean keep) {
    if (keep) {
      code.next().aload(0);
    }
  }

  void readLocal(ReadLocal node, boolean keep) {
    if (node.type() == PseudoType.NOTHING) {
      // Only a lambda that is never created can get here.
      code.next().aconst_null();
      code.last().athrow();
    } else if (keep && node.type() == PseudoType.NULL) {
      // Once captured, its slot would hold an Object, which fits no other reference type.
      code.next().aconst_null();
    } else if (keep) {
      code.next().loadLocal(Descriptors.kind(node.type()), locals.slotOf(node.local()));
    }
  }

  void writeLocal(WriteLocal node, boolean keep) {
    int slot = locals.slotOf(node.local());
    Integer step = increment(node);
    if (step != null) {
      code.next().iinc(slot, step);
      if (keep) {
        code.next().iload(slot);
      }
    } else if (emitter.push(node.value())) {
      copyIf(keep, node.type(), 0);
      code.next().storeLocal(Descriptors.kind(node.type()), slot);
    }
  }

  /** Returns the step of {@code i = i + constant}, if one instruction can take it. */
  private static @Nullable Integer increment(WriteLocal node) {
    if (node.type() == Primitive.INT
        && node.value() instanceof Arithmetic sum
        && (sum.operation() == Operation.ADD || sum.operation() == Operation.SUBTRACT)
        && sum.left() instanceof ReadLocal read
        && read.local().equals(node.local())
        && sum.right() instanceof Constant constant
        && constant.value() instanceof Integer amount) {
      int step = sum.operation() == Operation.ADD ? amount : -amount;
      return step == (short) step ? step : null;
    }
    return null;
  }

  boolean readField(ReadField node) {
    if (!emitter.push(node.receiver(), List.of())) {
      return false;
    }
    code.at(node.span())
        .fieldAccess(
            node.receiver() == null ? Opcode.GETSTATIC : Opcode.GETFIELD,
            descriptors.of(node.qualifier()),
            node.field().name(),
            descriptors.of(node.type()));
    return true;
  }

  void writeField(WriteField node, boolean keep) {
    if (emitter.push(node.receiver(), List.of(node.value()))) {
      copyIf(keep, node.type(), node.receiver() == null ? 0 : 1);
      code.at(node.span())
          .fieldAccess(
              node.receiver() == null ? Opcode.PUTSTATIC : Opcode.PUTFIELD,
              descriptors.of(node.qualifier()),
              node.field().name(),
              descriptors.of(node.type()));
    }
  }

  boolean readElement(ReadElement node) {
    if (!emitter.push(node.array(), node.index())) {
      return false;
    }
    code.at(node.span()).arrayLoad(Descriptors.kind(node.type()));
    return true;
  }

  void writeElement(WriteElement node, boolean keep) {
    if (emitter.push(node.array(), node.index()) && emitter.push(node.value())) {
      copyIf(keep, node.type(), 2);
      code.at(node.span()).arrayStore(Descriptors.kind(node.type()));
    }
  }

  /** Copies the value on top of the stack to below the operands of the store that will take it. */
  private void copyIf(boolean keep, Type type, int operandsBelow) {
    if (!keep) {
      return;
    }
    if (Descriptors.kind(type).slotSize() == 1) {
      switch (operandsBelow) {
        case 0 -> code.next().dup();
        case 1 -> code.next().dup_x1();
        default -> code.next().dup_x2();
      }
    } else {
      switch (operandsBelow) {
        case 0 -> code.next().dup2();
        case 1 -> code.next().dup2_x1();
        default -> code.next().dup2_x2();
      }
    }
  }

  boolean length(ArrayLength node) {
    if (!emitter.push(node.array())) {
      return false;
    }
    code.at(node.span()).arraylength();
    return true;
  }

  boolean newArray(NewArray node) {
    if (!emitter.push(null, node.sizes())) {
      return false;
    }
    allocate(node.type(), node.sizes().size(), node.span());
    return true;
  }

  boolean arrayOf(ArrayOf node) {
    code.next().loadConstant(node.elements().size());
    allocate(node.type(), 1, node.span());
    int index = 0;
    for (Expression element : node.elements()) {
      code.next().dup();
      code.next().loadConstant(index++);
      if (!emitter.push(element)) {
        return false;
      }
      code.next().arrayStore(Descriptors.kind(node.type().element()));
    }
    return true;
  }

  private void allocate(ArrayType type, int sizes, Span span) {
    if (sizes > 1) {
      code.at(span).multianewarray(descriptors.of(type), sizes);
    } else if (type.element() instanceof Primitive element) {
      code.at(span).newarray(Descriptors.kind(element));
    } else {
      code.at(span).anewarray(descriptors.of(type).componentType());
    }
  }
}
