/** What primitive lists and sets have in common. They are {@code java.util} collections too. */
@NullMarked
package marcel.util.primitives.collections;

import org.jspecify.annotations.NullMarked;
