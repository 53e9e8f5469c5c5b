package marcel.semantic.lookup;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import marcel.semantic.classfile.ClassFiles;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.SymbolTable;
import marcel.semantic.types.Access;
import marcel.semantic.types.Hierarchy;
import org.jspecify.annotations.Nullable;

/** The source's classes laid over the class files. Each step that learns more makes a new one. */
public final class Table implements SymbolTable {
  private final List<ClassInfo> sourceClasses;
  private final Map<ClassSymbol, ClassInfo> bySymbol = new HashMap<>();
  private final ClassFiles classFiles;

  public Table(List<ClassInfo> sourceClasses, ClassFiles classFiles) {
    this.sourceClasses = List.copyOf(sourceClasses);
    this.classFiles = classFiles;
    for (ClassInfo info : sourceClasses) {
      bySymbol.put(info.symbol(), info);
    }
  }

  /** {@return a table with other source classes over the same class files} */
  public Table with(List<ClassInfo> sourceClasses) {
    return new Table(sourceClasses, classFiles);
  }

  @Override
  public @Nullable ClassInfo find(ClassSymbol symbol) {
    ClassInfo info = bySymbol.get(symbol);
    return info != null ? info : classFiles.find(symbol);
  }

  @Override
  public List<ClassInfo> sourceClasses() {
    return sourceClasses;
  }

  public boolean isSource(ClassSymbol symbol) {
    return bySymbol.containsKey(symbol);
  }

  public ClassFiles classFiles() {
    return classFiles;
  }

  /** {@return the rules of visibility over a hierarchy of these classes} */
  public Access access(Hierarchy hierarchy) {
    return new Access(hierarchy, classFiles::conceals);
  }
}
