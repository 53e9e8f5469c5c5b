package marcel.io.clargs;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import marcel.lang.lambda.Lambda1;

/**
 * Marks the collection that gets the words after the options, or a string that gets them joined.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface Arguments {
  /** {@return what stands for them in the usage's first line} */
  String description() default "ARGUMENTS";

  /**
   * {@return what the values of a {@code List} or {@code Set} are converted to} By default it is
   * the field's type argument, or else {@code String}.
   */
  Class<?> elementsType() default String.class;

  /** {@return a lambda from a word to a value, which may throw IllegalArgumentException} */
  Class<? extends Lambda1> converter() default Lambda1.class;

  /** {@return a lambda that throws IllegalArgumentException for a converted value that is wrong} */
  Class<? extends Lambda1> validator() default Lambda1.class;
}
