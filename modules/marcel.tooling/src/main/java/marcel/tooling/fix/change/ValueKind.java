package marcel.tooling.fix.change;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import marcel.semantic.symbol.ArrayType;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.SymbolTable;

/** The families of values for which other languages have their own methods. */
public enum ValueKind {
  /** An array, text, or anything else that has elements. */
  SEQUENCE("java.lang.Iterable", "java.lang.CharSequence"),
  /** A sequence that is not text. */
  ITEMS("java.lang.Iterable"),
  LIST("java.util.List"),
  SET("java.util.Set"),
  ARRAY,
  MAP("java.util.Map"),
  ENTRY("java.util.Map$Entry"),
  TEXT("java.lang.CharSequence"),
  BUILDER("java.lang.StringBuilder"),
  PATTERN("java.util.regex.Pattern"),
  MATCH("java.util.regex.MatchResult"),
  CHAR("java.lang.Character"),
  /** A primitive number or its box. */
  NUMBER(
      "java.lang.Integer",
      "java.lang.Long",
      "java.lang.Double",
      "java.lang.Float",
      "java.lang.Short",
      "java.lang.Byte"),
  WHOLE("java.lang.Integer", "java.lang.Long"),
  BIG("java.math.BigDecimal", "java.math.BigInteger"),
  FILE("java.io.File", "java.nio.file.Path"),
  ANY;

  @SuppressWarnings("ImmutableEnumChecker") // Set.of gives an immutable set.
  private final Set<String> classes;

  ValueKind(String... classes) {
    this.classes = Set.of(classes);
  }

  public static Set<ValueKind> of(KnownType type, SymbolTable symbols) {
    Set<ValueKind> kinds = EnumSet.of(ANY);
    if (type.erasure() instanceof ArrayType) {
      kinds.addAll(List.of(ARRAY, ITEMS, SEQUENCE));
    } else if (type.erasure() instanceof Primitive primitive && primitive.isNumeric()) {
      kinds.add(primitive == Primitive.CHAR ? CHAR : NUMBER);
      if (primitive == Primitive.INT || primitive == Primitive.LONG) {
        kinds.add(WHOLE);
      }
    } else if (type.erasure() instanceof ClassType named) {
      Set<String> supertypes = supertypesOf(named.symbol(), symbols);
      for (ValueKind kind : values()) {
        if (kind.classes.stream().anyMatch(supertypes::contains)) {
          kinds.add(kind);
        }
      }
    }
    if (kinds.contains(FILE)) {
      kinds.removeAll(List.of(ITEMS, SEQUENCE));
    }
    return kinds;
  }

  private static Set<String> supertypesOf(ClassSymbol symbol, SymbolTable symbols) {
    Set<String> seen = new HashSet<>();
    Deque<ClassSymbol> waiting = new ArrayDeque<>(List.of(symbol));
    while (!waiting.isEmpty()) {
      ClassSymbol next = waiting.pop();
      ClassInfo info = seen.add(next.binaryName()) ? symbols.find(next) : null;
      if (info != null) {
        waiting.addAll(info.interfaces());
        ClassSymbol superclass = info.superclass();
        if (superclass != null) {
          waiting.add(superclass);
        }
      }
    }
    return seen;
  }
}
