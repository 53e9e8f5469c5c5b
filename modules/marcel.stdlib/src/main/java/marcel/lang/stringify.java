package marcel.lang;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Gives a class a {@code toString} that lists its properties: {@code Point(x=1, y=2)}. */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.TYPE)
public @interface stringify {
  /** {@return whether the {@code getX()} functions are properties too, after the fields} */
  boolean includeGetters() default false;

  /** Leaves a field or getter out of {@code toString}. */
  @Retention(RetentionPolicy.SOURCE)
  @Target({ElementType.FIELD, ElementType.METHOD})
  @interface Exclude {}
}
