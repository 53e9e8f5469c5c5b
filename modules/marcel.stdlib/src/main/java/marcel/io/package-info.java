/** Whole-file reading and writing. Every Marcel file imports this package. */
@NullMarked
package marcel.io;

import org.jspecify.annotations.NullMarked;
