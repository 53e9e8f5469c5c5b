package marcel.lang.compile;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives Marcel the known type of a result, a parameter or a field, where Java's signature cannot
 * say it. The type need not erase to the declared one: a {@code Comparable} may be known as a
 * {@code T}.
 *
 * <pre>{@code
 * @KnownAs("Ljava/util/List<TR;>;")
 * static List<Object> repeat(@KnownAs("TR;") Object value, int times)
 * }</pre>
 *
 * <p>A type variable that nothing declares, as {@code R} here, is a new type parameter of the
 * method. All the annotations of that method share it.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD, ElementType.PARAMETER, ElementType.FIELD})
public @interface KnownAs {
  /**
   * Returns one type, spelt as in the JVM's {@code Signature} attribute. There are more forms.
   *
   * <ul>
   *   <li>{@code ~X} is an {@code X} that was inferred, not written. On a parameter it is a hint:
   *       an argument of another type is right too, and leaves the variables in it unknown.
   *   <li><code>&amp;XY;</code> is both an {@code X} and a {@code Y}.
   *   <li>{@code [+X} is an array of any class of objects, whose elements are {@code X}s.
   *   <li>{@code ?X} may be null, {@code !X} is never null, and of {@code %X} that is unknown. A
   *       class with none of these is never null in null-marked code, and unknown elsewhere. The
   *       declaration's own {@code @Nullable} does not count.
   * </ul>
   */
  String value();
}
