/** Starts, connects and ends the programs of a command. This is not API. */
@NullMarked
package marcel.io.process;

import org.jspecify.annotations.NullMarked;
