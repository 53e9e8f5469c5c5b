package marcel.lang;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Turns a field into a read-only property whose initialiser runs at the first read. */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.FIELD)
public @interface lazy {}
