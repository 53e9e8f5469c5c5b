package marcel.io.clargs;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import marcel.lang.lambda.Lambda1;

/** Marks a field that an option fills. A {@code bool} is a flag; a collection takes many values. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface Option {
  /** {@return the name after one dash; empty for none} */
  String shortName() default "";

  /** {@return the name after two dashes; empty for the field's name} */
  String longName() default "";

  /** {@return what the usage says of it} */
  String description() default "";

  /** {@return whether it must be given while the field is null or zero} */
  boolean required() default true;

  /** {@return how many values it takes: {@code 3}, {@code *}, {@code 2+} or {@code 2..5}} */
  String arity() default "1";

  /** {@return the text at which a collection's values are split; empty for none} */
  String valueSeparator() default "";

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
