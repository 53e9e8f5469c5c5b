package marcel.lang.compile;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a method whose result type depends on one of its type variables, as that of {@code sum}
 * does on what is summed. Erasure forbids such overloads, so the compiler calls another method in
 * its place: the one with the same parameters that is named for the variable's class, as in {@code
 * ofInteger} or {@code ofBigDecimal}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface ByType {
  /** Returns the name of the type variable. */
  String variable();

  /** Returns the class that has the static methods to choose from. */
  Class<?> in();
}
