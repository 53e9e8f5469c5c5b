package marcel.lang;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Makes the members of a field usable by their bare names: see {@link Delegable}. */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.FIELD)
public @interface delegate {}
