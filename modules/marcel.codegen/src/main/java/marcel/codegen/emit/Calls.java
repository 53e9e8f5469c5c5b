package marcel.codegen.emit;

import java.lang.classfile.Opcode;
import marcel.lexer.Span;
import marcel.semantic.ast.Expression.Call;
import marcel.semantic.ast.Expression.Delegate;
import marcel.semantic.ast.Expression.New;
import marcel.semantic.symbol.ArrayType;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.Type;

/**
 * Writes calls of methods and constructors. A method that returns a boolean leaves the result on
 * the stack, and says whether control gets that far.
 */
final class Calls {
  private final BodyEmitter emitter;
  private final Code code;
  private final Descriptors descriptors;

  Calls(BodyEmitter emitter, Code code, Descriptors descriptors) {
    this.emitter = emitter;
    this.code = code;
    this.descriptors = descriptors;
  }

  boolean call(Call node) {
    if (node.method().name().equals(MethodSymbol.STATIC_INITIALIZER)) {
      // Allocating an object is the one way to initialise a class without using a member.
      code.at(node.span()).new_(descriptors.of(node.qualifier()));
      code.next().pop();
      return true;
    }
    if (!emitter.push(node.receiver(), node.arguments())) {
      return false;
    }
    Type qualifier = qualifier(node);
    boolean isInterface = descriptors.isInterface(qualifier);
    Opcode opcode =
        switch (node.dispatch()) {
          case STATIC -> Opcode.INVOKESTATIC;
          case SUPER -> Opcode.INVOKESPECIAL;
          case VIRTUAL -> isInterface ? Opcode.INVOKEINTERFACE : Opcode.INVOKEVIRTUAL;
        };
    code.at(node.span())
        .invoke(
            opcode,
            descriptors.of(qualifier),
            node.method().name(),
            descriptors.of(node.method(), node.type()),
            isInterface);
    return true;
  }

  /** As javac 17 does, this names Object for the methods that an interface or array has from it. */
  private Type qualifier(Call node) {
    if (!node.method().owner().equals(ClassType.OBJECT.symbol())) {
      return node.qualifier();
    }
    boolean borrows =
        node.qualifier() instanceof ArrayType
            ? !node.method().name().equals("clone")
            : descriptors.isInterface(node.qualifier());
    return borrows ? ClassType.OBJECT : node.qualifier();
  }

  boolean create(New node) {
    code.at(node.span()).new_(descriptors.of(node.type()));
    code.next().dup();
    if (!emitter.push(node.outer(), node.arguments())) {
      return false;
    }
    initialize(node.constructor(), node.span());
    return true;
  }

  void delegate(Delegate node) {
    code.next().aload(0);
    if (emitter.push(node.outer(), node.arguments())) {
      initialize(node.constructor(), node.span());
    }
  }

  private void initialize(MethodSymbol constructor, Span span) {
    code.at(span)
        .invokespecial(
            descriptors.of(constructor.owner()),
            constructor.name(),
            descriptors.of(constructor, Primitive.VOID));
  }
}
