package marcel.codegen.linkage;

import java.lang.classfile.Attributes;
import java.lang.classfile.ClassModel;
import java.lang.classfile.CodeElement;
import java.lang.classfile.CodeModel;
import java.lang.classfile.FieldModel;
import java.lang.classfile.Label;
import java.lang.classfile.MethodModel;
import java.lang.classfile.constantpool.ClassEntry;
import java.lang.classfile.constantpool.LoadableConstantEntry;
import java.lang.classfile.constantpool.MemberRefEntry;
import java.lang.classfile.constantpool.MethodHandleEntry;
import java.lang.classfile.instruction.ConstantInstruction;
import java.lang.classfile.instruction.ExceptionCatch;
import java.lang.classfile.instruction.FieldInstruction;
import java.lang.classfile.instruction.InvokeDynamicInstruction;
import java.lang.classfile.instruction.InvokeInstruction;
import java.lang.classfile.instruction.LineNumber;
import java.lang.classfile.instruction.NewMultiArrayInstruction;
import java.lang.classfile.instruction.NewReferenceArrayInstruction;
import java.lang.classfile.instruction.TypeCheckInstruction;
import java.lang.constant.ClassDesc;
import java.lang.reflect.AccessFlag;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Collects the uses in one class file. */
final class UseCollector {
  private final List<Use> found = new ArrayList<>();

  private UseCollector() {}

  static List<Use> in(ClassModel model) {
    UseCollector uses = new UseCollector();
    int firstLine = firstLine(model.methods());
    model.superclass().ifPresent(type -> uses.addSupertype(type, firstLine));
    model.interfaces().forEach(type -> uses.addSupertype(type, firstLine));
    // A synthetic member only repeats types that something written has brought in.
    for (FieldModel field : model.fields()) {
      if (!field.flags().has(AccessFlag.SYNTHETIC)) {
        uses.addSignature(field.fieldTypeSymbol(), field.fieldName().stringValue(), 0);
      }
    }
    for (MethodModel method : model.methods()) {
      if (!method.flags().has(AccessFlag.SYNTHETIC)) {
        uses.addSignature(method);
      }
      method.code().ifPresent(uses::addCode);
    }
    return uses.found;
  }

  private static int firstLine(List<MethodModel> methods) {
    return methods.stream()
        .flatMap(method -> method.code().stream())
        .flatMap(code -> code.findAttributes(Attributes.lineNumberTable()).stream())
        .flatMap(table -> table.lineNumbers().stream())
        .mapToInt(entry -> entry.lineNumber())
        .min()
        .orElse(0);
  }

  private void addSupertype(ClassEntry type, int firstLine) {
    found.add(new Use.AsSupertype(new Reference.ToType(type.asInternalName()), firstLine));
  }

  private void addSignature(MethodModel method) {
    String name = method.methodName().stringValue();
    int firstLine = firstLine(List.of(method));
    addSignature(method.methodTypeSymbol().returnType(), name, firstLine);
    for (ClassDesc parameter : method.methodTypeSymbol().parameterList()) {
      addSignature(parameter, name, firstLine);
    }
  }

  private void addSignature(ClassDesc type, String member, int firstLine) {
    classOf(type).ifPresent(used -> found.add(new Use.InSignature(used, member, firstLine)));
  }

  private void addCode(CodeModel code) {
    int line = 0;
    List<ExceptionCatch> entered = new ArrayList<>();
    for (CodeElement element : code) {
      if (element instanceof LineNumber number) {
        line = number.line();
      } else if (element instanceof Label label) {
        code.exceptionHandlers().stream()
            .filter(handler -> handler.handler().equals(label))
            .forEach(entered::add);
      } else {
        // A handler's line comes after its label, so it is known only at its first instruction.
        for (ExceptionCatch handler : entered) {
          if (handler.catchType().isPresent()) {
            addType(handler.catchType().get(), line);
          }
        }
        entered.clear();
        addInstruction(element, line);
      }
    }
  }

  /** A {@code new} is left to its constructor call, which names the same type. */
  private void addInstruction(CodeElement element, int line) {
    switch (element) {
      case InvokeInstruction call -> addMember(call.method(), line);
      case FieldInstruction access -> addMember(access.field(), line);
      case TypeCheckInstruction check -> addType(check.type(), line);
      case NewReferenceArrayInstruction array -> addType(array.componentType(), line);
      case NewMultiArrayInstruction array -> addType(array.arrayType(), line);
      case ConstantInstruction.LoadConstantInstruction load ->
          addConstant(load.constantEntry(), line);
      // Only javac's classes have these. D8 replaces the bootstrap, but not what it points to.
      case InvokeDynamicInstruction call -> {
        for (LoadableConstantEntry argument : call.invokedynamic().bootstrap().arguments()) {
          addConstant(argument, line);
        }
      }
      default -> {}
    }
  }

  private void addConstant(LoadableConstantEntry constant, int line) {
    if (constant instanceof ClassEntry type) {
      addType(type, line);
    } else if (constant instanceof MethodHandleEntry handle) {
      addMember(handle.reference(), line);
    }
  }

  private void addMember(MemberRefEntry member, int line) {
    if (member.owner().asSymbol().isArray()) {
      addType(member.owner(), line);
    } else {
      String owner = member.owner().asInternalName();
      String name = member.name().stringValue();
      found.add(
          new Use.InCode(new Reference.ToMember(owner, name, member.type().stringValue()), line));
    }
  }

  private void addType(ClassEntry type, int line) {
    classOf(type.asSymbol()).ifPresent(used -> found.add(new Use.InCode(used, line)));
  }

  private static Optional<Reference> classOf(ClassDesc type) {
    if (type.isArray()) {
      return classOf(type.componentType());
    }
    String descriptor = type.descriptorString();
    return type.isPrimitive()
        ? Optional.empty()
        : Optional.of(new Reference.ToType(descriptor.substring(1, descriptor.length() - 1)));
  }
}
