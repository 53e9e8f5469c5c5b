package marcel.lang.compile;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a method or a whole class that a later release added to the library. The compiler looks at
 * it only where all that is older fails, so it cannot change what an existing program calls.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface Since {
  /** Returns the number of that release. The first, whose members have no mark, is 1. */
  int value();
}
