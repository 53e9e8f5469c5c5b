package marcel.lang;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Makes a function remember its result for each list of arguments. */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.METHOD)
public @interface cached {
  /** {@return whether several threads may call the function at once} */
  boolean threadSafe() default false;
}
