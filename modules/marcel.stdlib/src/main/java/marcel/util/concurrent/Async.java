package marcel.util.concurrent;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a compiled {@code async fun}, which starts a task and returns its future. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Async {
  /** Returns the result type that the source declares, which is the type of the future's value. */
  Class<?> returnType();
}
