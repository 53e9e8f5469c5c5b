/** What the primitive collections and their methods share. It is not exported. */
@NullMarked
package marcel.util.primitives;

import org.jspecify.annotations.NullMarked;
