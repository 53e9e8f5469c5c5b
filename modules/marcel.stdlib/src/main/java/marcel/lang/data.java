package marcel.lang;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Gives a class {@code equals}, {@code hashCode} and {@code toString} by its properties. */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.TYPE)
public @interface data {
  /** {@return whether the {@code getX()} functions are properties too, after the fields} */
  boolean includeGetters() default false;

  /** {@return whether to generate {@code toString}} */
  boolean stringify() default true;

  /** {@return whether the class is also {@link Comparable}} */
  boolean comparable() default false;

  /** {@return whether to generate a constructor that takes the fields in order} */
  boolean withConstructor() default false;

  /** Leaves a field or getter out of everything that is generated. */
  @Retention(RetentionPolicy.SOURCE)
  @Target({ElementType.FIELD, ElementType.METHOD})
  @interface Exclude {}
}
