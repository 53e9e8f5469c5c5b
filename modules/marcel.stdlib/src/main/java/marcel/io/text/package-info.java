/** Decodes text as its byte-order mark says. This is not API. */
@NullMarked
package marcel.io.text;

import org.jspecify.annotations.NullMarked;
