package marcel.semantic.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Call;
import marcel.semantic.ast.Expression.Delegate;
import marcel.semantic.ast.Expression.Dispatch;
import marcel.semantic.ast.Expression.Lambda;
import marcel.semantic.ast.Expression.New;
import marcel.semantic.ast.Expression.ReadField;
import marcel.semantic.ast.Expression.This;
import marcel.semantic.ast.Expression.WriteField;
import marcel.semantic.symbol.ArrayType;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.FieldInfo;
import marcel.semantic.symbol.FieldSymbol;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.Flags;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.Access;
import marcel.semantic.types.Hierarchy;
import marcel.semantic.types.Visibility;
import org.jspecify.annotations.Nullable;

/** Each field, method and constructor that is used must exist, be accessible, and fit its use. */
final class MemberRules {
  private final MethodInfo around;
  private final ClassSymbol user;
  private final Hierarchy hierarchy;
  private final Access access;
  private final TypeRules types;

  MemberRules(MethodInfo around, Access access, TypeRules types) {
    this.around = around;
    this.user = around.owner();
    this.hierarchy = access.hierarchy();
    this.access = access;
    this.types = types;
  }

  void self(This node, boolean isConstructed) {
    Fault.unless(!around.isStatic(), node, "is in static code");
    Fault.unless(
        isConstructed || !node.type().symbol().equals(user), node, "comes before the Delegate");
    ClassInfo type = classOf(node, user);
    while (!type.symbol().equals(node.type().symbol())) {
      if (!type.isInner()) {
        throw new Fault(node, "has no instance of " + node.type() + " here");
      }
      type = classOf(node, Objects.requireNonNull(type.outer()));
    }
  }

  void read(ReadField node) {
    field(node, node.receiver(), node.qualifier(), node.field());
  }

  void write(WriteField node, boolean isInLambda) {
    FieldInfo field = field(node, node.receiver(), node.qualifier(), node.field());
    types.operand(node, node.value(), field.type());
    String initializer =
        field.isStatic() ? MethodSymbol.STATIC_INITIALIZER : MethodSymbol.CONSTRUCTOR;
    boolean initializes =
        field.owner().equals(user) && around.name().equals(initializer) && !isInLambda;
    if (field.flags().has(Flag.FINAL) && !initializes) {
      throw new Fault(node, "assigns the final field " + field.symbol());
    }
  }

  private FieldInfo field(
      Expression node, @Nullable Expression receiver, ClassSymbol qualifier, FieldSymbol symbol) {
    FieldInfo field = hierarchy.table().find(symbol);
    if (field == null || !field.type().equals(node.type())) {
      throw new Fault(
          node, "names " + symbol + " of type " + node.type() + ", which does not exist");
    }
    member(node, symbol.owner(), field.flags(), qualifier.type(), receiver, symbol);
    return field;
  }

  void call(Call node) {
    MethodSymbol symbol = node.method();
    Fault.unless(!symbol.name().startsWith("<"), node, "names a constructor or initialiser");
    MethodInfo method = method(node, symbol, node.type());
    Expression receiver = node.receiver();
    Fault.unless(
        (node.dispatch() == Dispatch.STATIC) == (receiver == null),
        node,
        "has a receiver exactly when it is not STATIC");
    boolean clonesArray = node.qualifier() instanceof ArrayType && symbol.name().equals("clone");
    Flags flags = clonesArray ? Flags.of(Flag.PUBLIC) : method.flags();
    member(node, symbol.owner(), flags, node.qualifier(), receiver, symbol);
    if (method.isStatic() && hierarchy.isInterface(symbol.owner().type())) {
      Fault.unless(
          node.qualifier().equals(symbol.owner().type()),
          node,
          "names a static method of an interface through another type");
    }
    if (node.dispatch() == Dispatch.SUPER) {
      ClassInfo own = classOf(node, user);
      Fault.unless(
          receiver instanceof This self
              && self.type().symbol().equals(user)
              && node.qualifier() instanceof ClassType parent
              && (own.interfaces().contains(parent.symbol())
                  || (!hierarchy.isInterface(parent) && !parent.symbol().equals(user))),
          node,
          "is SUPER, but not on this class's own instance and supertype");
      Fault.unless(
          !method.isAbstract() || hierarchy.mustImplement(node.qualifier(), symbol.owner()),
          node,
          "is SUPER, but the method is abstract");
    }
    arguments(node, node.arguments(), symbol);
  }

  private void member(
      Expression node,
      ClassSymbol owner,
      Flags flags,
      Type qualifier,
      @Nullable Expression receiver,
      Object symbol) {
    if (flags.has(Flag.STATIC) != (receiver == null)) {
      throw new Fault(
          node,
          (receiver == null ? "has no receiver for " : "has a receiver for the static ") + symbol);
    }
    types.linkedType(node, qualifier);
    if (!types.fits(qualifier, owner.type())) {
      throw new Fault(node, "looks for " + symbol + " in " + qualifier);
    }
    if (receiver != null) {
      types.operand(node, receiver, qualifier);
    }
    Type through =
        receiver == null || receiver.type() == PseudoType.NOTHING ? user.type() : receiver.type();
    requireAccess(node, owner, flags, through, symbol);
  }

  private void requireAccess(
      Expression node, ClassSymbol owner, Flags flags, Type through, Object symbol) {
    if (!access.allows(user, owner, flags, through)) {
      throw new Fault(node, "uses " + symbol + ", which is " + Visibility.of(flags));
    }
  }

  void creation(New node) {
    types.linkedType(node, node.type());
    ClassInfo type =
        constructor(node, node.constructor(), node.type(), node.outer(), node.arguments());
    if (type.isInterface() || type.flags().has(Flag.ABSTRACT)) {
      throw new Fault(node, "creates the abstract " + node.type());
    }
  }

  void delegation(Delegate node) {
    ClassSymbol target = node.constructor().owner();
    Fault.unless(
        target.equals(user) || target.equals(classOf(node, user).superclass()),
        node,
        "calls a constructor of neither this class nor its superclass");
    constructor(node, node.constructor(), user.type(), node.outer(), node.arguments());
  }

  private ClassInfo constructor(
      Expression node,
      MethodSymbol symbol,
      Type created,
      @Nullable Expression outer,
      List<Expression> arguments) {
    Fault.unless(symbol.isConstructor(), node, "names no constructor");
    requireAccess(
        node, symbol.owner(), method(node, symbol, Primitive.VOID).flags(), created, symbol);
    ClassInfo type = classOf(node, symbol.owner());
    Fault.unless(
        type.isInner() == (outer != null),
        node,
        "has an outer instance exactly when the class is inner");
    if (outer != null) {
      types.operand(node, outer, Objects.requireNonNull(type.outer()).type());
    }
    arguments(node, arguments, symbol);
    return type;
  }

  void lambda(Lambda node) {
    types.linkedType(node, node.type());
    ClassInfo type = classOf(node, node.type().symbol());
    Fault.unless(
        type.isInterface() && !type.flags().has(Flag.SEALED),
        node,
        "needs an interface that it may implement");
    MethodInfo method = method(node, node.method(), node.result());
    if (method.isStatic() || !types.fits(node.type(), method.owner().type())) {
      throw new Fault(node, "of " + node.type() + " cannot implement " + method.symbol());
    }
    List<Type> parameters = new ArrayList<>();
    for (LocalSymbol parameter : node.parameters()) {
      parameters.add(parameter.type());
    }
    Fault.unless(
        parameters.equals(method.parameterTypes()), node, "has other parameters than its method");
  }

  private void arguments(Expression node, List<Expression> arguments, MethodSymbol method) {
    if (arguments.size() != method.parameterTypes().size()) {
      throw new Fault(node, "passes " + arguments.size() + " arguments to " + method);
    }
    for (int i = 0; i < arguments.size(); i++) {
      types.operand(node, arguments.get(i), method.parameterTypes().get(i));
    }
  }

  private MethodInfo method(Expression node, MethodSymbol symbol, Type result) {
    for (MethodInfo method : classOf(node, symbol.owner()).members().methods(symbol.name())) {
      if (takesAnySignature(method)
          || (method.symbol().equals(symbol) && method.result().equals(result))) {
        return method;
      }
    }
    throw new Fault(
        node, "names " + symbol + " with the result " + result + ", which does not exist");
  }

  /** The JVM links these few methods by the types of the arguments. */
  private static boolean takesAnySignature(MethodInfo method) {
    String owner = method.owner().binaryName();
    return (owner.equals("java.lang.invoke.MethodHandle")
            || owner.equals("java.lang.invoke.VarHandle"))
        && method.flags().has(Flag.FINAL)
        && method.flags().has(Flag.VARIADIC)
        && method.parameters().size() == 1;
  }

  private ClassInfo classOf(Expression node, ClassSymbol symbol) {
    ClassInfo info = hierarchy.info(symbol.type());
    if (info == null) {
      throw new Fault(node, "names the class " + symbol + ", which does not exist");
    }
    return info;
  }
}
