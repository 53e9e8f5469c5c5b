package marcel.codegen.lower.loops;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import marcel.semantic.ast.ClassDefinition;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.ArrayOf;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.Expression.Call;
import marcel.semantic.ast.Expression.Constant;
import marcel.semantic.ast.Expression.Conversion;
import marcel.semantic.ast.Expression.Convert;
import marcel.semantic.ast.Expression.Delegate;
import marcel.semantic.ast.Expression.Dispatch;
import marcel.semantic.ast.Expression.New;
import marcel.semantic.ast.Expression.ReadField;
import marcel.semantic.ast.Expression.ReadLocal;
import marcel.semantic.ast.Expression.This;
import marcel.semantic.ast.Expression.WriteField;
import marcel.semantic.ast.MethodDefinition;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.SymbolTable;
import org.jspecify.annotations.Nullable;

/**
 * The classes whose code a loop may rely on: those of its own file. Any other could be compiled
 * again without it.
 *
 * @param user the class that holds the loop
 */
record SameFileClasses(
    ClassSymbol user, Map<ClassSymbol, ClassDefinition> sources, SymbolTable symbols) {

  @Nullable MethodDefinition find(MethodSymbol method) {
    ClassDefinition owner = find(method.owner());
    for (MethodDefinition candidate :
        owner == null ? List.<MethodDefinition>of() : owner.methods()) {
      MethodInfo info = candidate.info();
      if (info.symbol().equals(method) && !info.flags().has(Flag.BRIDGE)) {
        return candidate;
      }
    }
    return null;
  }

  private @Nullable ClassDefinition find(ClassSymbol type) {
    ClassDefinition found = sources.get(type);
    ClassDefinition own = Objects.requireNonNull(sources.get(user));
    return found != null && found.source().equals(own.source()) ? found : null;
  }

  /** Whether the call runs a method of this file, unless a subclass somewhere overrides that. */
  boolean mayBeOverridden(Call call) {
    MethodDefinition method = call.dispatch() == Dispatch.VIRTUAL ? find(call.method()) : null;
    return method != null
        && !method.info().flags().has(Flag.FINAL)
        && !method.info().flags().has(Flag.PRIVATE)
        && !info(call.method().owner()).flags().has(Flag.FINAL);
  }

  /** Whether the first use of a class can neither fail nor be seen. */
  boolean hasPureInitializer(ClassSymbol type) {
    if (type.equals(user) || type.binaryName().startsWith("java.")) {
      return true;
    }
    ClassDefinition definition = find(type);
    if (definition == null) {
      return false;
    }
    for (MethodDefinition method : definition.methods()) {
      if (method.info().name().equals(MethodSymbol.STATIC_INITIALIZER) && !onlyStores(method)) {
        return false;
      }
    }
    ClassInfo info = info(type);
    for (ClassSymbol parent : info.interfaces()) {
      if (!hasPureInitializer(parent)) {
        return false;
      }
    }
    return info.superclass() == null || hasPureInitializer(info.superclass());
  }

  private boolean onlyStores(@Nullable MethodDefinition method) {
    return method != null
        && method.body() != null
        && onlyStores(method.body(), method.info().owner(), method.info().isStatic());
  }

  /** Whether the code only fills its class's own fields with constants, as most enums do. */
  private boolean onlyStores(Expression node, ClassSymbol owner, boolean isStatic) {
    boolean stores =
        switch (node) {
          case Constant _, ReadLocal _, This _, Block _, ArrayOf _ -> true;
          case Convert change ->
              change.conversion() != Conversion.CAST && change.conversion() != Conversion.UNBOX;
          case ReadField read -> read.receiver() == null && read.field().owner().equals(owner);
          case WriteField write ->
              write.field().owner().equals(owner)
                  && (write.receiver() == null || write.receiver() instanceof This);
          case New creation ->
              isStatic
                  && creation.constructor().owner().equals(owner)
                  && onlyStores(find(creation.constructor()));
          case Delegate start -> isRoot(start.constructor().owner());
          default -> false;
        };
    for (Expression child : LoopCode.childrenOf(node)) {
      stores = stores && onlyStores(child, owner, isStatic);
    }
    return stores;
  }

  static boolean isRoot(ClassSymbol type) {
    return type.equals(ClassType.OBJECT.symbol()) || type.binaryName().equals("java.lang.Enum");
  }

  private ClassInfo info(ClassSymbol type) {
    return Objects.requireNonNull(symbols.find(type));
  }
}
