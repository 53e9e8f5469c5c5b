package marcel.lang.dynamic;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A parameter of a method that is registered on a dynamic object. */
public final class MethodParameter {
  private final Class<?> type;
  private final @Nullable String name;

  /** Creates a parameter that only a positional argument can fill. */
  public MethodParameter(Class<?> type) {
    this.type = Objects.requireNonNull(type, "type");
    this.name = null;
  }

  /** Creates a parameter that a named argument can fill too. */
  public MethodParameter(Class<?> type, String name) {
    this.type = Objects.requireNonNull(type, "type");
    this.name = Objects.requireNonNull(name, "name");
  }

  /** Returns the class of the arguments that it accepts. */
  public Class<?> getType() {
    return type;
  }

  /** Returns the name, or null if it has none. */
  public @Nullable String getName() {
    return name;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MethodParameter parameter
        && type.equals(parameter.type)
        && Objects.equals(name, parameter.name);
  }

  @Override
  public int hashCode() {
    return 31 * type.hashCode() + Objects.hashCode(name);
  }

  @Override
  public String toString() {
    return name == null ? type.getSimpleName() : type.getSimpleName() + " " + name;
  }
}
