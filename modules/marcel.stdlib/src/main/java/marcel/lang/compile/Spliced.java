package marcel.lang.compile;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a method that replaces each array or {@link Iterable} by its elements, one level deep. In
 * its known result, the named type variable stands for those elements. Where it is any other type,
 * it stands for itself.
 *
 * <p>So {@code flatMap}, whose lambda gives an {@code R}, is declared to give a {@code List<R>}.
 * That is a {@code List<String>} whether {@code R} is {@code String}, {@code String[]} or {@code
 * Set<String>}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Spliced {
  /** Returns the name of the type variable, which may be one that {@link KnownAs} brings in. */
  String value();
}
