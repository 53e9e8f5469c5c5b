/**
 * All of overriding: the members that a type inherits, which method takes whose calls, and the
 * bridges that the JVM needs for it.
 *
 * <p>Start at {@code Inheritance}. For each class, {@code Overrides} pairs its own functions with
 * inherited methods, and {@code InheritedImplementations} pairs inherited methods with each other.
 * {@code MissingBodies} reports what is left. Once results are inferred, {@code Bridges} judges
 * each pair and writes its bridge.
 *
 * <p>To <em>narrow</em> a method here is to override it with narrower parameters, as {@code
 * compareTo(Money)} does {@code compareTo(Object)}.
 */
@NullMarked
package marcel.semantic.inheritance;

import org.jspecify.annotations.NullMarked;
