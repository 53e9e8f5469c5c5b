/** Fills annotated fields from a command line. Start at {@link marcel.io.clargs.ClArgs}. */
@NullMarked
package marcel.io.clargs;

import org.jspecify.annotations.NullMarked;
