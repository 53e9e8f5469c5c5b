package marcel.codegen.lower.loops;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Span;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Arithmetic;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.Expression.Call;
import marcel.semantic.ast.Expression.Compare;
import marcel.semantic.ast.Expression.Constant;
import marcel.semantic.ast.Expression.Conversion;
import marcel.semantic.ast.Expression.Convert;
import marcel.semantic.ast.Expression.Declare;
import marcel.semantic.ast.Expression.Dispatch;
import marcel.semantic.ast.Expression.If;
import marcel.semantic.ast.Expression.New;
import marcel.semantic.ast.Expression.Not;
import marcel.semantic.ast.Expression.Operation;
import marcel.semantic.ast.Expression.ReadLocal;
import marcel.semantic.ast.Expression.Relation;
import marcel.semantic.ast.Expression.WriteLocal;
import marcel.semantic.ast.Trees;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;

/** Writes the nodes of a loop. All have the span of the call, so a trace names its line. */
record LoopCode(Span span) {
  static final Type VOID = Primitive.VOID;
  static final Type BOOL = Primitive.BOOL;
  static final Type INT = Primitive.INT;
  static final Type OBJECT = ClassType.OBJECT;

  static List<Expression> childrenOf(Expression node) {
    List<Expression> children = new ArrayList<>();
    Trees.forEachChild(node, children::add);
    return children;
  }

  Expression integer(int value) {
    return new Constant(value, INT, span);
  }

  Expression bool(boolean value) {
    return new Constant(value, BOOL, span);
  }

  /** {@return zero, false or null} */
  Expression zero(Type type) {
    if (!(type instanceof Primitive primitive)) {
      return new Constant(null, PseudoType.NULL, span);
    }
    Object zero =
        switch (primitive) {
          case BOOL -> false;
          case CHAR -> '\0';
          case LONG -> 0L;
          case FLOAT -> 0f;
          case DOUBLE -> 0d;
          case BYTE, SHORT, INT, VOID -> 0;
        };
    return new Constant(zero, type, span);
  }

  /** Adds the declaration of a new variable to {@code block}, and returns a read of it. */
  ReadLocal declare(List<Expression> block, Type type, Expression value) {
    LocalSymbol local = LocalSymbol.temporary(type, span);
    block.add(new Declare(local, as(type, value), span));
    return new ReadLocal(local, span);
  }

  Expression assign(ReadLocal variable, Expression value) {
    return new WriteLocal(variable.local(), as(variable.type(), value), span);
  }

  Expression add(ReadLocal variable, Expression term) {
    Primitive type = (Primitive) variable.type();
    return assign(variable, new Arithmetic(Operation.ADD, variable, term, type, span));
  }

  Expression increment(ReadLocal variable) {
    return add(variable, integer(1));
  }

  /** {@return the value, boxed if it is a primitive and {@code type} is none} */
  Expression as(Type type, Expression value) {
    return value.type() instanceof Primitive primitive && !(type instanceof Primitive)
        ? new Convert(Conversion.BOX, value, primitive.box(), span)
        : value;
  }

  Expression cast(Type type, Expression value) {
    return new Convert(Conversion.CAST, value, type, span);
  }

  Expression not(Expression test) {
    return new Not(test, span);
  }

  Expression compare(Expression left, Relation relation, Expression right) {
    return new Compare(relation, left, right, span);
  }

  Expression isNull(Expression value) {
    return compare(value, Relation.EQUAL, zero(OBJECT));
  }

  Expression when(Expression test, Expression then) {
    return new If(test, then, null, VOID, span);
  }

  Expression choose(Type type, Expression test, Expression then, Expression otherwise) {
    return new If(test, as(type, then), as(type, otherwise), type, span);
  }

  Expression block(Expression... statements) {
    return Block.of(List.of(statements), span);
  }

  /** {@return the statements, and then {@code last}, whose value it has} */
  Expression block(List<Expression> statements, Expression last) {
    if (statements.isEmpty()) {
      return last;
    }
    if (last.type() != Primitive.VOID) {
      return Block.of(statements, last, span);
    }
    List<Expression> all = new ArrayList<>(statements);
    all.add(last);
    return Block.of(all, span);
  }

  Expression create(ClassType type, Expression... arguments) {
    return new New(
        method(type, MethodSymbol.CONSTRUCTOR, arguments), null, List.of(arguments), span);
  }

  /** Calls a method of the receiver's type. The arguments have the types of its parameters. */
  Expression call(Type result, Expression receiver, String name, Expression... arguments) {
    ClassType owner = (ClassType) receiver.type();
    MethodSymbol method = method(owner, name, arguments);
    return new Call(Dispatch.VIRTUAL, receiver, owner, method, List.of(arguments), result, span);
  }

  /** Calls a method of {@code LoopSupport} in the same way. */
  Expression support(Type result, String name, Expression... arguments) {
    MethodSymbol method = method(LibraryTypes.SUPPORT, name, arguments);
    return new Call(
        Dispatch.STATIC, null, LibraryTypes.SUPPORT, method, List.of(arguments), result, span);
  }

  /** {@return the value as an argument for a parameter of type {@code Object}} */
  Expression object(Expression value) {
    return upcast(OBJECT, as(OBJECT, value));
  }

  Expression upcast(Type type, Expression value) {
    return value.type().equals(type) ? value : new Convert(Conversion.UPCAST, value, type, span);
  }

  private static MethodSymbol method(ClassType owner, String name, Expression[] arguments) {
    List<Type> types = new ArrayList<>(arguments.length);
    for (Expression argument : arguments) {
      types.add(argument.type());
    }
    return new MethodSymbol(owner.symbol(), name, types);
  }
}
