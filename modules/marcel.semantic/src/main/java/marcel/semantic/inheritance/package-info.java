/**
 * All of overriding: the members that a type inherits, which method takes whose calls, and the
 * bridges that the JVM needs for it. Start at {@code Inheritance}.
 */
@NullMarked
package marcel.semantic.inheritance;

import org.jspecify.annotations.NullMarked;
