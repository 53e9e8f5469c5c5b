package marcel.lang.compile;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a class whose public static methods Marcel calls as if they were members of their first
 * parameter, the receiver.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface ExtensionClass {
  /** Returns the type that the class extends, or {@code void} if each method has its own. */
  Class<?> forClass() default void.class;
}
