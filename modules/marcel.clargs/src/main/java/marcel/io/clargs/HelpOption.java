package marcel.io.clargs;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks the {@code bool} that tells whether help was asked for. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface HelpOption {
  /** {@return the name after one dash; empty for none} */
  String shortName() default "h";

  /** {@return the name after two dashes} */
  String longName() default "help";

  /** {@return what the usage says of it} */
  String description() default "Prints usage information";
}
