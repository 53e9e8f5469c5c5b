package marcel.semantic.lookup;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.SymbolTable;
import org.jspecify.annotations.Nullable;

/** Finds a class in a package or another class. It works while supertypes are still being bound. */
public final class NestedClasses {
  private NestedClasses() {}

  /** {@return the class of this name in a package, which may be the unnamed one; or null} */
  public static @Nullable ClassInfo inPackage(SymbolTable table, String packageName, String name) {
    return table.find(new ClassSymbol(packageName.isEmpty() ? name : packageName + "." + name));
  }

  /** {@return the class of this name that {@code holder} declares or inherits, or null} */
  public static @Nullable ClassInfo in(SymbolTable table, ClassSymbol holder, String name) {
    Set<ClassSymbol> seen = new HashSet<>();
    Deque<ClassSymbol> pending = new ArrayDeque<>();
    pending.add(holder);
    while (!pending.isEmpty()) {
      ClassSymbol next = pending.remove();
      ClassInfo info = seen.add(next) ? table.find(next) : null;
      if (info == null) {
        continue;
      }
      ClassInfo found = declaredIn(table, info, name);
      if (found != null && (next.equals(holder) || isInherited(found, holder))) {
        return found;
      }
      if (info.superclass() != null) {
        pending.add(info.superclass());
      }
      pending.addAll(info.interfaces());
    }
    return null;
  }

  private static @Nullable ClassInfo declaredIn(SymbolTable table, ClassInfo holder, String name) {
    if (holder.nested().isEmpty()) {
      return null;
    }
    ClassSymbol symbol = new ClassSymbol(holder.symbol().binaryName() + "$" + name);
    return holder.nested().contains(symbol) ? table.find(symbol) : null;
  }

  // A subclass of HashMap must not find the JDK's own Node in place of the user's.
  private static boolean isInherited(ClassInfo nested, ClassSymbol heir) {
    return nested.flags().has(Flag.PUBLIC)
        || nested.flags().has(Flag.PROTECTED)
        || (!nested.flags().has(Flag.PRIVATE)
            && nested.symbol().packageName().equals(heir.packageName()));
  }
}
