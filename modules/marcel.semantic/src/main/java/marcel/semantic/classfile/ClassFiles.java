package marcel.semantic.classfile;

import java.io.UncheckedIOException;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassModel;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import marcel.semantic.ClassLookup;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassSymbol;
import org.jspecify.annotations.Nullable;

/** The compiled classes that a compilation can see, each read once, when first asked for. */
public final class ClassFiles {
  private final ClassLookup lookup;
  private final Map<ClassSymbol, Entry> found;
  private final Map<ClassSymbol, Entry> missed = new ConcurrentHashMap<>();
  private @Nullable List<ClassSymbol> listed;

  private sealed interface Entry {}

  private record Read(ClassInfo info, ClassModel model) implements Entry {}

  private record Damaged(String reason) implements Entry {}

  private record Absent() implements Entry {}

  public ClassFiles(ClassLookup lookup) {
    this(lookup, new ConcurrentHashMap<>());
  }

  private ClassFiles(ClassLookup lookup, Map<ClassSymbol, Entry> found) {
    this.lookup = lookup;
    this.found = found;
  }

  /**
   * {@return the same classes for one more compilation} It shares what has been read, but not the
   * names that were asked for in vain: a host that runs for months would collect those without end.
   */
  public ClassFiles reopened() {
    return new ClassFiles(lookup, found);
  }

  /** {@return the class, or null if it is absent or damaged} */
  public @Nullable ClassInfo find(ClassSymbol symbol) {
    return entry(symbol) instanceof Read read ? read.info() : null;
  }

  /** {@return why the class's file cannot be read, or null if it can be or there is none} */
  public @Nullable String damage(ClassSymbol symbol) {
    return entry(symbol) instanceof Damaged damaged ? damaged.reason() : null;
  }

  /** {@return whether source may not name the classes of this package} */
  public boolean conceals(String packageName) {
    return lookup.conceals(packageName);
  }

  /** {@return the top-level classes that can be listed, for suggestions} */
  public synchronized List<ClassSymbol> list() {
    if (listed == null) {
      listed = lookup.list().stream().map(ClassSymbol::new).toList();
    }
    return listed;
  }

  @Nullable ClassModel model(ClassSymbol symbol) {
    return entry(symbol) instanceof Read read ? read.model() : null;
  }

  private Entry entry(ClassSymbol symbol) {
    Entry entry = found.get(symbol);
    entry = entry == null ? missed.get(symbol) : entry;
    if (entry == null) {
      entry = read(symbol);
      (entry instanceof Read ? found : missed).put(symbol, entry);
    }
    return entry;
  }

  private Entry read(ClassSymbol symbol) {
    try {
      Optional<byte[]> bytes = lookup.find(symbol.binaryName());
      if (bytes.isEmpty()) {
        return new Absent();
      }
      ClassModel model = ClassFile.of().parse(bytes.get());
      // A file system that ignores case answers a request for `list` with `List.class`.
      return Descriptors.symbol(model.thisClass()).equals(symbol)
          ? new Read(ClassHeaders.read(symbol, model), model)
          : new Absent();
    } catch (IllegalArgumentException | UncheckedIOException e) {
      return new Damaged(String.valueOf(e.getMessage()));
    }
  }
}
