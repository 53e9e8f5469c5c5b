package marcel.codegen.lower;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Span;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.Expression.Conversion;
import marcel.semantic.ast.Expression.Convert;
import marcel.semantic.ast.Expression.Delegate;
import marcel.semantic.ast.Expression.Lambda;
import marcel.semantic.ast.Expression.ReadLocal;
import marcel.semantic.ast.Expression.This;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.FieldInfo;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.Flags;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.Type;

/** The class of one lambda: it holds what was captured and forwards to the lambda's body. */
final class LambdaClass {
  private final Lambda lambda;
  private final MethodInfo body;
  private final ClassDraft draft;
  private final Span span;
  private final List<FieldInfo> fields = new ArrayList<>();

  private LambdaClass(Lambda lambda, MethodInfo body, ClassDraft host) {
    this.lambda = lambda;
    this.body = body;
    this.span = lambda.span();
    this.draft = host.addClass("Lambda", List.of(lambda.type().symbol()), span);
  }

  /**
   * Adds the class and returns its constructor, which takes the captures. The first of them is the
   * receiver of {@code body}, unless that is static.
   */
  static MethodSymbol add(
      Lambda lambda, MethodInfo body, List<Expression> captures, ClassDraft host) {
    LambdaClass type = new LambdaClass(lambda, body, host);
    MethodSymbol constructor = type.addConstructor(captures);
    type.addForwarder(Flags.of(Flag.PUBLIC), lambda.method().parameterTypes(), lambda.result());
    type.addBridges();
    return constructor;
  }

  private MethodSymbol addConstructor(List<Expression> captures) {
    List<LocalSymbol> parameters = new ArrayList<>();
    List<Expression> statements = new ArrayList<>();
    statements.add(
        new Delegate(
            Nodes.method(ClassType.OBJECT, MethodSymbol.CONSTRUCTOR), null, List.of(), span));
    for (Expression capture : captures) {
      FieldInfo field =
          draft.addField(
              "captured$" + fields.size(), Flags.of(Flag.PRIVATE, Flag.FINAL), capture.type());
      LocalSymbol parameter = LocalSymbol.temporary(capture.type(), span);
      fields.add(field);
      parameters.add(parameter);
      statements.add(Nodes.write(self(), field, new ReadLocal(parameter, span), span));
    }
    Expression code = Block.of(statements, span);
    return draft
        .addMethod(MethodSymbol.CONSTRUCTOR, Flags.of(), Primitive.VOID, parameters, code, span)
        .symbol();
  }

  private void addForwarder(Flags flags, List<Type> parameterTypes, Type result) {
    List<Expression> arguments = new ArrayList<>();
    for (FieldInfo field : fields) {
      arguments.add(Nodes.read(self(), field, span));
    }
    Expression receiver = body.isStatic() ? null : arguments.removeFirst();
    List<LocalSymbol> parameters = new ArrayList<>();
    for (Type type : parameterTypes) {
      LocalSymbol parameter = LocalSymbol.temporary(type, span);
      parameters.add(parameter);
      arguments.add(
          cast(new ReadLocal(parameter, span), body.parameterTypes().get(arguments.size())));
    }
    Expression code = Nodes.returning(cast(Nodes.call(receiver, body, arguments, span), result));
    draft.addMethod(lambda.method().name(), flags, result, parameters, code, span);
  }

  /** An interface can inherit its one method under several erased signatures, and bridge none. */
  private void addBridges() {
    List<MethodInfo> namesakes = new ArrayList<>();
    for (ClassSymbol supertype : Supertypes.of(lambda.type().symbol(), draft.symbols())) {
      ClassInfo info = draft.symbols().find(supertype);
      if (info != null) {
        namesakes.addAll(info.members().methods(lambda.method().name()));
      }
    }
    namesakes.removeIf(method -> method.isStatic() || method.flags().has(Flag.PRIVATE));
    List<MethodInfo> implemented = new ArrayList<>();
    for (MethodInfo method : namesakes) {
      // With the same parameters it is the lambda's own method, whatever body it once had.
      if (method.parameterTypes().equals(lambda.method().parameterTypes())
          ? method.result().equals(lambda.result())
          : !method.isAbstract() && !hasConflictingBridge(method, namesakes)) {
        implemented.add(method);
      }
    }
    for (MethodInfo method : namesakes) {
      if (canForward(method) && !hasSignatureOfAny(method, implemented)) {
        implemented.add(method);
        addForwarder(
            Flags.of(Flag.PUBLIC, Flag.BRIDGE, Flag.SYNTHETIC),
            method.parameterTypes(),
            method.result());
      }
    }
  }

  /** The JVM will not choose between two interfaces' bridges to the lambda's own method. */
  private static boolean hasConflictingBridge(MethodInfo bridge, List<MethodInfo> namesakes) {
    boolean hasRival = false;
    for (MethodInfo other : bridge.flags().has(Flag.BRIDGE) ? namesakes : List.<MethodInfo>of()) {
      boolean isBeside = other.owner().equals(bridge.owner());
      if (other.flags().has(Flag.BRIDGE)) {
        hasRival |= !isBeside && has(other, bridge.parameterTypes(), bridge.result());
      } else if (isBeside && !other.isAbstract()) {
        return false;
      }
    }
    return hasRival;
  }

  private boolean canForward(MethodInfo method) {
    List<Type> own = lambda.method().parameterTypes();
    boolean fits =
        method.parameterTypes().size() == own.size() && isAlike(method.result(), lambda.result());
    for (int i = 0; fits && i < own.size(); i++) {
      fits = isAlike(method.parameterTypes().get(i), own.get(i));
    }
    return fits;
  }

  private static boolean isAlike(Type one, Type other) {
    return one.equals(other) || (one.isReference() && other.isReference());
  }

  private static boolean hasSignatureOfAny(MethodInfo method, List<MethodInfo> others) {
    for (MethodInfo other : others) {
      if (has(method, other.parameterTypes(), other.result())) {
        return true;
      }
    }
    return false;
  }

  private static boolean has(MethodInfo method, List<Type> parameterTypes, Type result) {
    return method.parameterTypes().equals(parameterTypes) && method.result().equals(result);
  }

  private Expression cast(Expression value, Type type) {
    return value.type().equals(type) || type.equals(ClassType.OBJECT)
        ? value
        : new Convert(Conversion.CAST, value, type, span);
  }

  private Expression self() {
    return new This(draft.symbol().type(), span);
  }
}
