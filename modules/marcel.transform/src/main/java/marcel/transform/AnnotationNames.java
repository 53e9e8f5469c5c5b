package marcel.transform;

import java.util.List;
import marcel.parser.Cst;

/**
 * Tells whether a written annotation is a trigger. The first phase has no symbol table, so this
 * goes by the file's own declarations and imports, and all phases agree.
 */
final class AnnotationNames {
  private static final List<String> DEFAULT_IMPORTS =
      List.of(
          "java.lang",
          "java.util",
          "java.io",
          "java.util.regex",
          "marcel.lang",
          "marcel.util",
          "marcel.io",
          "marcel.lang.lambda");

  private AnnotationNames() {}

  static boolean means(AnnotationUse use, String binaryName, Cst.File file) {
    String trigger = dotted(binaryName);
    String written = dotted(use.annotation().name().text());
    int dot = written.indexOf('.');
    String first = dot < 0 ? written : written.substring(0, dot);
    return expandsTo(trigger, written, first, file) && !isDeclared(first, use, file);
  }

  private static boolean expandsTo(String trigger, String written, String first, Cst.File file) {
    for (Cst.Import line : file.imports()) {
      if (line.kind() == Cst.ImportKind.TYPE && importedName(line).equals(first)) {
        return trigger.equals(dotted(line.name().text()) + written.substring(first.length()));
      }
    }
    if (!trigger.endsWith("." + written)) {
      return trigger.equals(written);
    }
    return isOpen(trigger.substring(0, trigger.length() - written.length() - 1), file);
  }

  private static boolean isDeclared(String name, AnnotationUse use, Cst.File file) {
    for (Cst.ClassDeclaration type : use.enclosing()) {
      if (declares(type.members(), name)) {
        return true;
      }
    }
    return declares(file.items(), name);
  }

  private static boolean declares(List<? extends Cst.Item> items, String name) {
    for (Cst.Item item : items) {
      if (item instanceof Cst.ClassDeclaration type && type.name().text().equals(name)) {
        return true;
      }
    }
    return false;
  }

  private static String importedName(Cst.Import line) {
    Cst.Name alias = line.alias();
    String name = dotted(alias != null ? alias.text() : line.name().last().text());
    return name.substring(name.lastIndexOf('.') + 1);
  }

  /** Whether the file sees all classes of this package or class by their simple names. */
  private static boolean isOpen(String container, Cst.File file) {
    for (Cst.Import line : file.imports()) {
      if (line.kind() == Cst.ImportKind.WILDCARD && dotted(line.name().text()).equals(container)) {
        return true;
      }
    }
    Cst.QualifiedName own = file.packageName();
    return (own != null && own.text().equals(container)) || DEFAULT_IMPORTS.contains(container);
  }

  private static String dotted(String name) {
    return name.replace('$', '.');
  }
}
