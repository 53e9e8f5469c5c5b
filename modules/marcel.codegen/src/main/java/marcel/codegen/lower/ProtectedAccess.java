package marcel.codegen.lower;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import marcel.lexer.Span;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Call;
import marcel.semantic.ast.Expression.Dispatch;
import marcel.semantic.ast.Expression.ReadField;
import marcel.semantic.ast.Expression.WriteField;
import marcel.semantic.ast.Trees;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.FieldInfo;
import marcel.semantic.symbol.FieldSymbol;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.Flags;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * A nested class may use a protected member that a class around it inherits from another package,
 * but the JVM allows that only to the heir itself. So the use moves into a method of the heir.
 */
final class ProtectedAccess {
  private final ClassDraft user;

  ProtectedAccess(ClassDraft user) {
    this.user = user;
  }

  Expression route(Call call) {
    if (call.dispatch() == Dispatch.SUPER || !isForeign(call.method().owner())) {
      return call;
    }
    MethodInfo method = user.symbols().find(call.method());
    return method == null
        ? call
        : route(call, method.flags(), method.owner(), call.receiver(), method.parameterTypes());
  }

  Expression route(ReadField read) {
    return route(read, read.field(), read.receiver(), List.of());
  }

  Expression route(WriteField write) {
    return route(write, write.field(), write.receiver(), List.of(write.type()));
  }

  private Expression route(
      Expression use, FieldSymbol symbol, @Nullable Expression receiver, List<Type> operands) {
    FieldInfo field = isForeign(symbol.owner()) ? user.symbols().find(symbol) : null;
    return field == null ? use : route(use, field.flags(), field.owner(), receiver, operands);
  }

  private Expression route(
      Expression use,
      Flags flags,
      ClassSymbol owner,
      @Nullable Expression receiver,
      List<Type> operands) {
    if (!flags.has(Flag.PROTECTED) || mayUse(user, owner, receiver)) {
      return use;
    }
    ClassSymbol around = user.info().outer();
    while (around != null) {
      ClassDraft heir = user.nest().of(around);
      if (mayUse(heir, owner, receiver)) {
        return throughAccessor(use, heir, receiver != null, operands);
      }
      around = heir.info().outer();
    }
    return use;
  }

  private boolean isForeign(ClassSymbol owner) {
    return user.info().outer() != null && !owner.packageName().equals(user.symbol().packageName());
  }

  private boolean mayUse(ClassDraft heir, ClassSymbol owner, @Nullable Expression receiver) {
    return inherits(heir.symbol(), owner)
        && (receiver == null
            || !(receiver.type() instanceof ClassType type)
            || inherits(type.symbol(), heir.symbol()));
  }

  private boolean inherits(ClassSymbol subclass, ClassSymbol superclass) {
    return Supertypes.of(subclass, user.symbols()).contains(superclass);
  }

  private static Expression throughAccessor(
      Expression use, ClassDraft heir, boolean hasReceiver, List<Type> operands) {
    Span span = use.span();
    List<LocalSymbol> parameters = new ArrayList<>();
    if (hasReceiver) {
      parameters.add(LocalSymbol.temporary(heir.symbol().type(), span));
    }
    for (Type operand : operands) {
      parameters.add(LocalSymbol.temporary(operand, span));
    }
    List<Expression> arguments = new ArrayList<>();
    Iterator<Expression> reads = Nodes.read(parameters, span).iterator();
    Expression moved =
        Trees.mapChildren(
            use,
            operand -> {
              arguments.add(operand);
              return reads.next();
            });
    MethodInfo accessor =
        heir.addPrivateMethod("access", true, use.type(), parameters, Nodes.returning(moved), span);
    return Nodes.call(null, accessor, arguments, span);
  }
}
