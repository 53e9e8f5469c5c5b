package marcel.semantic.classfile;

import java.io.UncheckedIOException;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassModel;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import marcel.semantic.ClassLookup;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassSymbol;
import org.jspecify.annotations.Nullable;

/** The compiled classes that a compilation can see, each read once, when first asked for. */
public final class ClassFiles {
  private final ClassLookup lookup;

  /** Asked for what the lookup lacks. Its classes may change, so they are not shared. */
  private final @Nullable ClassLookup next;

  private final Map<ClassSymbol, Entry> found;
  private final Map<ClassSymbol, Entry> unshared = new ConcurrentHashMap<>();
  private final AtomicReference<@Nullable ExtensionIndex> extensionIndex;
  private @Nullable List<ClassSymbol> listed;

  private sealed interface Entry {}

  private record Read(ClassInfo info, ClassModel model) implements Entry {}

  private record Damaged(String reason) implements Entry {}

  private record Absent() implements Entry {}

  public ClassFiles(ClassLookup lookup) {
    this(lookup, null, new ConcurrentHashMap<>(), new AtomicReference<>());
  }

  private ClassFiles(
      ClassLookup lookup,
      @Nullable ClassLookup next,
      Map<ClassSymbol, Entry> found,
      AtomicReference<@Nullable ExtensionIndex> extensionIndex) {
    this.extensionIndex = extensionIndex;
    this.next = next;
    this.lookup = lookup;
    this.found = found;
  }

  /**
   * {@return the same classes for one more compilation} It shares what has been read, but not the
   * names that were asked for in vain: a host that runs for months would collect those without end.
   */
  public ClassFiles reopened() {
    return new ClassFiles(lookup, next, found, extensionIndex);
  }

  /** {@return these classes, and then some that each compilation reads for itself} */
  public ClassFiles followedBy(ClassLookup more) {
    return new ClassFiles(lookup, next == null ? more : next.or(more), found, extensionIndex);
  }

  private ClassLookup all() {
    return next == null ? lookup : lookup.or(next);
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
    return all().conceals(packageName);
  }

  /** {@return the top-level classes that can be listed, for suggestions} */
  public synchronized List<ClassSymbol> list() {
    if (listed == null) {
      listed = all().list().stream().map(ClassSymbol::new).toList();
    }
    return listed;
  }

  /** {@return the standard library's index of its extensions} */
  public ExtensionIndex extensionIndex() {
    ExtensionIndex index = extensionIndex.get();
    if (index == null) {
      index = new ExtensionIndex(lookup);
      if (index.isEmpty()) {
        // The library may be among the classes that are not shared.
        return new ExtensionIndex(all());
      }
      extensionIndex.set(index);
    }
    return index;
  }

  @Nullable ClassModel model(ClassSymbol symbol) {
    return entry(symbol) instanceof Read read ? read.model() : null;
  }

  private Entry entry(ClassSymbol symbol) {
    Entry entry = found.get(symbol);
    entry = entry == null ? unshared.get(symbol) : entry;
    if (entry == null) {
      entry = read(symbol, lookup);
      boolean isShared = entry instanceof Read;
      if (next != null && entry instanceof Absent) {
        entry = read(symbol, next);
      }
      (isShared ? found : unshared).put(symbol, entry);
    }
    return entry;
  }

  private static Entry read(ClassSymbol symbol, ClassLookup lookup) {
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
