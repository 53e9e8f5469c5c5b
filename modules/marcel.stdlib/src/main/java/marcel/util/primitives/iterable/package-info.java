/** Sources of primitives that a loop can walk without boxing. */
@NullMarked
package marcel.util.primitives.iterable;

import org.jspecify.annotations.NullMarked;
