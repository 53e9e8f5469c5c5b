package marcel.semantic.symbol;

import marcel.lexer.Span;
import org.jspecify.annotations.Nullable;

/**
 * A local variable or parameter. It equals only itself, so a pass can make one that collides with
 * no other.
 */
public final class LocalSymbol implements Symbol {
  private final String name;
  private final Type type;
  private final @Nullable KnownType known;
  private final Span span;

  private LocalSymbol(String name, Type type, @Nullable KnownType known, Span span) {
    this.known = known;
    this.name = name;
    this.type = type;
    this.span = span;
  }

  /** {@return a variable that the source declares at {@code span}} */
  public static LocalSymbol named(String name, Type type, Span span) {
    return new LocalSymbol(name, type, null, span);
  }

  /** {@return a variable of which more is known than its static {@code type}} */
  public static LocalSymbol named(String name, Type type, KnownType known, Span span) {
    return new LocalSymbol(name, type, known, span);
  }

  /** {@return a variable that the compiler needs for the code at {@code span}} */
  public static LocalSymbol temporary(Type type, Span span) {
    return new LocalSymbol("", type, null, span);
  }

  /** {@return the name, empty for a temporary} */
  public String name() {
    return name;
  }

  /** {@return whether the source has no name for it} */
  public boolean isTemporary() {
    return name.isEmpty();
  }

  /** {@return the declared type} */
  public Type type() {
    return type;
  }

  /** {@return all that is known of its values, wherever it is read} */
  public KnownType knownType() {
    return known != null ? known : KnownType.of(type);
  }

  /** {@return where it is declared} */
  public Span span() {
    return span;
  }

  @Override
  public String toString() {
    return isTemporary() ? "_" : name;
  }
}
