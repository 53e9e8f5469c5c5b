/** Lists of primitives, which Marcel writes {@code List<int>} and so on. */
@NullMarked
package marcel.util.primitives.collections.lists;

import org.jspecify.annotations.NullMarked;
