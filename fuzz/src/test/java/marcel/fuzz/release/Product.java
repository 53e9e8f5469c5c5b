package marcel.fuzz.release;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a compiler made.
 *
 * @param firstError the code of the first error, if there is one
 * @param diagnostics all errors and warnings, as a user sees them
 */
public record Product(
    Map<String, byte[]> classes,
    List<String> scripts,
    Optional<String> firstError,
    String diagnostics) {

  /** The name of a class that only one of the two has, or that has other bytes. */
  Optional<String> classUnlike(Product other) {
    return Stream.concat(classes.keySet().stream(), other.classes.keySet().stream())
        .filter(name -> !Arrays.equals(classes.get(name), other.classes.get(name)))
        .findFirst();
  }
}
