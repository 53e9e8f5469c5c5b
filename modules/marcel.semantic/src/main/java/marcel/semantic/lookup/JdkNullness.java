package marcel.semantic.lookup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.MethodSignature;
import marcel.semantic.symbol.Nullness;
import marcel.semantic.symbol.SymbolTable;
import marcel.semantic.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * The marks that {@code java.base} would have, if it had annotations of nullness. They are listed
 * in two files beside this class, of which {@code jdk-nullness.txt} describes the format.
 */
final class JdkNullness {
  private static final JdkNullness ALWAYS = new JdkNullness("jdk-nullness.txt");

  /** Read only once a strict compilation needs it. */
  private static final class Strict {
    static final JdkNullness LIST = new JdkNullness("jdk-nullness-strict.txt");
  }

  private record Entry(ClassSymbol owner, int arity, List<String> marks) {}

  private final Map<String, List<Entry>> byName = new HashMap<>();

  private JdkNullness(String file) {
    ClassSymbol owner = ClassType.OBJECT.symbol();
    for (String line : read(file).split("\r?\n", -1)) {
      if (line.startsWith(" ")) {
        add(owner, line.strip());
      } else if (!line.isEmpty() && !line.startsWith("#")) {
        owner = new ClassSymbol(line);
      }
    }
  }

  private static String read(String file) {
    try (InputStream in = Objects.requireNonNull(JdkNullness.class.getResourceAsStream(file))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void add(ClassSymbol owner, String line) {
    String[] halves = line.split(":", -1);
    List<String> marks = List.of(halves[1].strip().split(" ", -1));
    for (String method : halves[0].split(" ", -1)) {
      String[] parts = method.split("/", -1);
      byName.putIfAbsent(parts[0], new ArrayList<>(1));
      byName.get(parts[0]).add(new Entry(owner, Integer.parseInt(parts[1]), marks));
    }
  }

  /**
   * {@return a compiled method's signature, with the marks of the JDK's that it is or overrides}
   */
  static @Nullable MethodSignature complete(
      MethodInfo method, @Nullable MethodSignature declared, SymbolTable table, boolean isStrict) {
    MethodSignature signature = ALWAYS.apply(method, declared, table);
    return isStrict ? Strict.LIST.apply(method, signature, table) : signature;
  }

  private @Nullable MethodSignature apply(
      MethodInfo method, @Nullable MethodSignature declared, SymbolTable table) {
    MethodSignature signature = declared;
    for (Entry entry : byName.getOrDefault(method.name(), List.of())) {
      if (entry.arity() == method.parameters().size() && covers(entry.owner(), method, table)) {
        for (String mark : entry.marks()) {
          signature = with(mark, signature == null ? MethodSignature.of(method) : signature);
        }
      }
    }
    return signature;
  }

  private static boolean covers(ClassSymbol listed, MethodInfo method, SymbolTable table) {
    if (listed.equals(method.owner())) {
      return true;
    }
    if (method.flags().has(Flag.STATIC)
        || method.symbol().isConstructor()
        || !inherits(method.owner(), listed, table, new HashSet<>())) {
      return false;
    }
    ClassInfo info = table.find(listed);
    for (MethodInfo above :
        info == null ? List.<MethodInfo>of() : info.members().methods(method.name())) {
      if (overrides(method.parameterTypes(), above.parameterTypes())) {
        return true;
      }
    }
    return false;
  }

  private static boolean inherits(
      ClassSymbol type, ClassSymbol wanted, SymbolTable table, Set<ClassSymbol> seen) {
    ClassInfo info = seen.add(type) ? table.find(type) : null;
    if (info == null || type.equals(wanted)) {
      return type.equals(wanted);
    }
    for (ClassSymbol parent : info.interfaces()) {
      if (inherits(parent, wanted, table, seen)) {
        return true;
      }
    }
    return info.superclass() != null && inherits(info.superclass(), wanted, table, seen);
  }

  /**
   * {@code put(String, String)} overrides {@code put(K, V)}, but {@code get(int)} no {@code get}.
   */
  private static boolean overrides(List<Type> own, List<Type> above) {
    boolean fits = own.size() == above.size();
    for (int i = 0; fits && i < own.size(); i++) {
      fits =
          own.get(i).equals(above.get(i))
              || (own.get(i).isReference() && above.get(i).equals(ClassType.OBJECT));
    }
    return fits;
  }

  private static MethodSignature with(String mark, MethodSignature signature) {
    Nullness nullness = mark.endsWith("?") ? Nullness.NULLABLE : Nullness.NON_NULL;
    List<String> path = List.of(mark.substring(0, mark.length() - 1).split("\\.", -1));
    List<KnownType> parameters = new ArrayList<>(signature.parameters());
    KnownType result = signature.result();
    if (path.getFirst().equals("result")) {
      result = with(nullness, path.subList(1, path.size()), result);
    } else {
      withAt(nullness, path, parameters);
    }
    return new MethodSignature(signature.typeParameters(), parameters, result);
  }

  private static void withAt(Nullness nullness, List<String> path, List<KnownType> types) {
    int index = Integer.parseInt(path.getFirst());
    if (index < types.size()) {
      types.set(index, with(nullness, path.subList(1, path.size()), types.get(index)));
    }
  }

  /** An overrider's own annotations win. */
  private static KnownType with(Nullness nullness, List<String> path, KnownType type) {
    if (type instanceof KnownType.Unknown unknown && unknown.lower() != null) {
      return KnownType.unknown(null, with(nullness, path, unknown.lower()));
    }
    if (type instanceof KnownType.Unknown unknown && unknown.upper() != null) {
      return KnownType.unknown(with(nullness, path, unknown.upper()), null);
    }
    if (path.isEmpty()) {
      return type.nullness() == Nullness.UNKNOWN ? type.withNullness(nullness) : type;
    }
    if (type instanceof KnownType.OfArray array) {
      return KnownType.arrayOf(with(nullness, path.subList(1, path.size()), array.element()))
          .withNullness(type.nullness());
    }
    if (!(type instanceof KnownType.OfClass named)) {
      return type;
    }
    List<KnownType> arguments = new ArrayList<>(named.arguments());
    withAt(nullness, path, arguments);
    return KnownType.ofClass(named.symbol(), arguments, named.outer())
        .withNullness(type.nullness());
  }
}
