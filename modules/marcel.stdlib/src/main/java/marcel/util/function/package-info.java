/** The functional interfaces over primitives that {@code java.util.function} lacks. */
@NullMarked
package marcel.util.function;

import org.jspecify.annotations.NullMarked;
