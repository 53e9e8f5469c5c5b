package marcel.codegen.emit;

import java.lang.classfile.Opcode;
import java.lang.classfile.TypeKind;
import java.lang.classfile.instruction.OperatorInstruction;
import java.lang.constant.ClassDesc;
import java.lang.constant.ConstantDesc;
import java.lang.constant.ConstantDescs;
import java.lang.constant.MethodTypeDesc;
import marcel.semantic.ast.Expression.Arithmetic;
import marcel.semantic.ast.Expression.ClassConstant;
import marcel.semantic.ast.Expression.Constant;
import marcel.semantic.ast.Expression.Convert;
import marcel.semantic.ast.Expression.Negate;
import marcel.semantic.ast.Expression.Operation;
import marcel.semantic.symbol.Primitive;

/**
 * Writes constants, arithmetic and conversions. A method that returns a boolean leaves a value on
 * the stack, and says whether control gets that far.
 */
final class Operations {
  private final BodyEmitter emitter;
  private final Code code;
  private final Descriptors descriptors;

  Operations(BodyEmitter emitter, Code code, Descriptors descriptors) {
    this.emitter = emitter;
    this.code = code;
    this.descriptors = descriptors;
  }

  /** To the JVM, a {@code bool} or {@code char} constant is an int. */
  static ConstantDesc loadable(Object constant) {
    if (constant instanceof Boolean flag) {
      return flag ? 1 : 0;
    }
    return constant instanceof Character letter ? (Integer) (int) letter : (ConstantDesc) constant;
  }

  void constant(Constant node, boolean keep) {
    if (keep && node.value() == null) {
      code.next().aconst_null();
    } else if (keep && node.value() != null) {
      code.next().loadConstant(loadable(node.value()));
    }
  }

  boolean classOf(ClassConstant node) {
    if (node.value() instanceof Primitive primitive) {
      code.next().getstatic(descriptors.of(primitive.box()), "TYPE", ConstantDescs.CD_Class);
    } else {
      code.at(node.span()).ldc(descriptors.of(node.value()));
    }
    return true;
  }

  boolean arithmetic(Arithmetic node) {
    if (!emitter.push(node.left(), node.right())) {
      return false;
    }
    if (node.operation() == Operation.DIVIDE || node.operation() == Operation.REMAINDER) {
      code.markLine(node.span());
    }
    code.next().with(OperatorInstruction.of(opcode(node.operation(), node.type())));
    return true;
  }

  boolean negate(Negate node) {
    if (!emitter.push(node.operand())) {
      return false;
    }
    Opcode opcode = pick(node.type(), Opcode.INEG, Opcode.LNEG, Opcode.FNEG, Opcode.DNEG);
    code.next().with(OperatorInstruction.of(opcode));
    return true;
  }

  private static Opcode opcode(Operation operation, Primitive type) {
    boolean isLong = type == Primitive.LONG;
    return switch (operation) {
      case ADD -> pick(type, Opcode.IADD, Opcode.LADD, Opcode.FADD, Opcode.DADD);
      case SUBTRACT -> pick(type, Opcode.ISUB, Opcode.LSUB, Opcode.FSUB, Opcode.DSUB);
      case MULTIPLY -> pick(type, Opcode.IMUL, Opcode.LMUL, Opcode.FMUL, Opcode.DMUL);
      case DIVIDE -> pick(type, Opcode.IDIV, Opcode.LDIV, Opcode.FDIV, Opcode.DDIV);
      case REMAINDER -> pick(type, Opcode.IREM, Opcode.LREM, Opcode.FREM, Opcode.DREM);
      case SHIFT_LEFT -> isLong ? Opcode.LSHL : Opcode.ISHL;
      case SHIFT_RIGHT -> isLong ? Opcode.LSHR : Opcode.ISHR;
      case SHIFT_RIGHT_UNSIGNED -> isLong ? Opcode.LUSHR : Opcode.IUSHR;
      case AND -> isLong ? Opcode.LAND : Opcode.IAND;
      case OR -> isLong ? Opcode.LOR : Opcode.IOR;
      case XOR -> isLong ? Opcode.LXOR : Opcode.IXOR;
    };
  }

  private static Opcode pick(
      Primitive type, Opcode forInt, Opcode forLong, Opcode forFloat, Opcode forDouble) {
    return switch (type) {
      case LONG -> forLong;
      case FLOAT -> forFloat;
      case DOUBLE -> forDouble;
      case BOOL, BYTE, SHORT, CHAR, INT, VOID -> forInt;
    };
  }

  boolean convert(Convert node) {
    if (!emitter.push(node.value())) {
      return false;
    }
    switch (node.conversion()) {
      case NUMERIC ->
          convertNumber(Descriptors.kind(node.value().type()), Descriptors.kind(node.type()));
      case BOX -> box((Primitive) node.value().type());
      case UNBOX -> unbox((Primitive) node.type(), node);
      case CAST -> code.at(node.span()).checkcast(descriptors.of(node.type()));
      case UPCAST -> {}
    }
    return true;
  }

  private void convertNumber(TypeKind from, TypeKind to) {
    boolean alreadyFits =
        from == to
            || (to == TypeKind.INT && from.asLoadable() == TypeKind.INT)
            || (to == TypeKind.SHORT && from == TypeKind.BYTE);
    if (!alreadyFits) {
      code.next().conversion(from, to);
    }
  }

  private void box(Primitive primitive) {
    ClassDesc box = descriptors.of(primitive.box());
    code.next().invokestatic(box, "valueOf", MethodTypeDesc.of(box, descriptors.of(primitive)));
  }

  private void unbox(Primitive primitive, Convert node) {
    ClassDesc result = descriptors.of(primitive);
    code.at(node.span())
        .invokevirtual(
            descriptors.of(primitive.box()),
            result.displayName() + "Value",
            MethodTypeDesc.of(result));
  }
}
