/** Reads and writes whole files, and runs programs. Every Marcel file imports this package. */
@NullMarked
package marcel.io;

import org.jspecify.annotations.NullMarked;
