package marcel.compiler.jvm;

import java.util.List;
import java.util.Optional;
import marcel.lang.Script;
import marcel.semantic.ClassLookup;

/** The classes of the standard library, and none of those that happen to lie beside them. */
public final class StandardLibrary implements ClassLookup {
  // On the class path this is the unnamed module, which reads its loader's entries and no parent's.
  private static final Module MODULE = Script.class.getModule();

  public static boolean owns(String packageName) {
    if (MODULE.isNamed()) {
      return MODULE.getPackages().contains(packageName);
    }
    return isWithin(packageName, "marcel.lang")
        || isWithin(packageName, "marcel.util")
        || packageName.equals("marcel.io");
  }

  static Class<?> load(String binaryName) throws ClassNotFoundException {
    return Class.forName(binaryName, false, MODULE.getClassLoader());
  }

  public static String packageOf(String binaryName) {
    return binaryName.substring(0, Math.max(0, binaryName.lastIndexOf('.')));
  }

  private static boolean isWithin(String packageName, String root) {
    return packageName.equals(root) || packageName.startsWith(root + ".");
  }

  @Override
  public Optional<byte[]> find(String binaryName) {
    return owns(packageOf(binaryName)) ? OwnClassFiles.find(MODULE, binaryName) : Optional.empty();
  }

  @Override
  public List<String> list() {
    return OwnClassFiles.listBeside(Script.class).stream()
        .filter(name -> owns(packageOf(name)))
        .toList();
  }

  @Override
  public boolean conceals(String packageName) {
    return owns(packageName) && !MODULE.isExported(packageName);
  }
}
