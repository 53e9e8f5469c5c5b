/** Bytes to text and back without loss, and places in that text. This is not API. */
@NullMarked
package marcel.data;

import org.jspecify.annotations.NullMarked;
