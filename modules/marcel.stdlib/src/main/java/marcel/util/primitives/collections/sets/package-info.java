/** Sets of primitives, which Marcel writes {@code Set<int>} and so on. */
@NullMarked
package marcel.util.primitives.collections.sets;

import org.jspecify.annotations.NullMarked;
