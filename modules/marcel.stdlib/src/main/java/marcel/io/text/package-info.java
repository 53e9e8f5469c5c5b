/** Turns bytes into text and lines, as a byte-order mark says, and back. This is not API. */
@NullMarked
package marcel.io.text;

import org.jspecify.annotations.NullMarked;
