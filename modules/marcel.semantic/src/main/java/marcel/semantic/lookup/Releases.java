package marcel.semantic.lookup;

import java.util.List;
import marcel.semantic.symbol.Annotation;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.SymbolTable;
import marcel.semantic.types.CoreTypes;

/**
 * Which release brought a member of the library. What is newer is looked at only where all that is
 * older fails, so that it cannot take a call from a user's extension, static import or delegate.
 */
public final class Releases {
  public static final int FIRST = 1;
  public static final int LATEST = 2;

  private Releases() {}

  public static int of(MethodInfo method, SymbolTable table) {
    ClassInfo owner = isInLibrary(method.owner()) ? table.find(method.owner()) : null;
    return owner == null ? FIRST : Math.max(of(owner), marked(method.annotations()));
  }

  public static int of(ClassInfo type) {
    return isInLibrary(type.symbol()) ? marked(type.annotations()) : FIRST;
  }

  private static boolean isInLibrary(ClassSymbol type) {
    return type.binaryName().startsWith("marcel.");
  }

  private static int marked(List<Annotation> annotations) {
    Annotation mark = Annotation.find(annotations, CoreTypes.SINCE.symbol());
    return mark != null && mark.value("value") instanceof Annotation.ConstantValue(Integer number)
        ? number
        : FIRST;
  }
}
