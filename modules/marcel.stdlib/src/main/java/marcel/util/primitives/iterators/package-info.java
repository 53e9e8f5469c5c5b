/** Iterators that give primitives without boxing them. */
@NullMarked
package marcel.util.primitives.iterators;

import org.jspecify.annotations.NullMarked;
