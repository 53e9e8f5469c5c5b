package marcel.semantic.classfile;

import java.io.UncheckedIOException;
import java.lang.classfile.ClassFile;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import marcel.semantic.ClassLookup;
import marcel.semantic.symbol.ClassSymbol;
import org.jspecify.annotations.Nullable;

/** Says which packages are null-marked, by their {@code package-info} or else by their module. */
final class MarkedPackages {
  private final ClassLookup lookup;
  private final Map<String, Boolean> byName = new ConcurrentHashMap<>();

  MarkedPackages(ClassLookup lookup) {
    this.lookup = lookup;
  }

  /** {@return whether a null-marked package holds the class} */
  boolean holds(ClassSymbol type) {
    String name = type.packageName();
    if (name.isEmpty() || name.startsWith("java.")) {
      return false;
    }
    Boolean isMarked = byName.get(name);
    if (isMarked == null) {
      isMarked = read(type);
      byName.put(name, isMarked);
    }
    return isMarked;
  }

  private boolean read(ClassSymbol type) {
    try {
      Boolean own = isMarked(lookup.find(type.packageName() + ".package-info"));
      return own != null ? own : Boolean.TRUE.equals(isMarked(lookup.moduleOf(type.binaryName())));
    } catch (IllegalArgumentException
        | IndexOutOfBoundsException
        | ClassCastException
        | UncheckedIOException damaged) {
      return false;
    }
  }

  private static @Nullable Boolean isMarked(Optional<byte[]> file) {
    return file.isEmpty() ? null : NullAnnotations.isMarked(ClassFile.of().parse(file.get()));
  }
}
