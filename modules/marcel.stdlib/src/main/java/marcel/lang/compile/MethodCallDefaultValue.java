package marcel.lang.compile;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A caller that leaves this parameter out computes its value anew with a method call. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PARAMETER)
public @interface MethodCallDefaultValue {
  /** Returns the name of a static method without parameters, in the same class. */
  String methodName();
}
