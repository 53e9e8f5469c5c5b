package marcel.tooling.editor;

import java.util.Optional;

/**
 * Where something comes from, which is also what tells it from all else. A symbol would not do: two
 * scripts in a folder may each have a class of one name, and each check makes its locals anew.
 */
sealed interface Origin {
  /** It is declared by this name. */
  record Written(Location name) implements Origin {}

  /** The compiler or a transformation declares it, because of the code at {@code cause}. */
  record Generated(Location cause, String description) implements Origin {}

  /** It is in a class file. */
  record Library(String description) implements Origin {}

  default Optional<Location> place() {
    return switch (this) {
      case Written written -> Optional.of(written.name());
      case Generated generated -> Optional.of(generated.cause());
      case Library _ -> Optional.empty();
    };
  }
}
