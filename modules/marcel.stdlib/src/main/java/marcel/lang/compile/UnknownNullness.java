package marcel.lang.compile;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Hides the nullness annotations of a method, or of a class's members, from Marcel. Java still sees
 * them. It is for values that are null only if the data or the caller makes them so: a note at each
 * step of {@code order.customer.name} on a {@code dynobj} would tell nobody anything.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface UnknownNullness {}
