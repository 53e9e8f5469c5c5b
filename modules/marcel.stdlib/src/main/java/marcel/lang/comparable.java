package marcel.lang;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Makes a class {@link Comparable} by its properties, in the order of their declaration. */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.TYPE)
public @interface comparable {
  /** {@return whether the {@code getX()} functions are properties too, after the fields} */
  boolean includeGetters() default false;

  /** Leaves a field or getter out of {@code compareTo}, {@code equals} and {@code hashCode}. */
  @Retention(RetentionPolicy.SOURCE)
  @Target({ElementType.FIELD, ElementType.METHOD})
  @interface Exclude {}
}
