/** Reads what a URL names. This is not API. */
@NullMarked
package marcel.io.net;

import org.jspecify.annotations.NullMarked;
