package marcel.semantic.symbol;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a field.
 *
 * @param symbol its key
 * @param flags its modifiers
 * @param type its type
 * @param constant the value that reads of it are replaced by, in the form of a constant of the
 *     typed tree; null if it has none
 * @param annotations its annotations
 */
public record FieldInfo(
    FieldSymbol symbol,
    Flags flags,
    Type type,
    @Nullable Object constant,
    List<Annotation> annotations) {
  /** Copies the annotations. */
  public FieldInfo {
    annotations = List.copyOf(annotations);
  }

  /** {@return its name} */
  public String name() {
    return symbol.name();
  }

  /** {@return the class that declares it} */
  public ClassSymbol owner() {
    return symbol.owner();
  }

  /** {@return whether it belongs to the class rather than to an instance} */
  public boolean isStatic() {
    return flags.has(Flag.STATIC);
  }
}
