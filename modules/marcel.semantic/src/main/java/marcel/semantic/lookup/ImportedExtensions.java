package marcel.semantic.lookup;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.SymbolTable;
import marcel.semantic.symbol.Type;

/** The methods of the extension classes that a file declares or imports, by name. */
public final class ImportedExtensions {
  private final List<Method> all = new ArrayList<>();
  private final Map<String, List<Method>> byName = new HashMap<>();

  /** A method for values of the receiver type, or if it takes no receiver, for the type itself. */
  public record Method(MethodInfo info, Type receiver, boolean takesReceiver) {}

  public ImportedExtensions(List<ClassSymbol> classes, SymbolTable table) {
    for (ClassSymbol symbol : classes) {
      ClassInfo info = table.find(symbol);
      Type extended = info == null ? null : CompiledForms.extended(info);
      if (info != null && extended != null) {
        for (MethodInfo method : info.members().methods()) {
          add(method, extended);
        }
      }
    }
  }

  private void add(MethodInfo info, Type extended) {
    boolean takesReceiver =
        extended == Primitive.VOID ? !info.parameters().isEmpty() : CompiledForms.takesSelf(info);
    all.add(
        new Method(
            info, takesReceiver ? info.parameterTypes().getFirst() : extended, takesReceiver));
    byName.computeIfAbsent(info.name(), _ -> new ArrayList<>(1)).add(all.getLast());
  }

  public List<Method> all() {
    return all;
  }

  public List<Method> named(String name) {
    return byName.getOrDefault(name, List.of());
  }
}
