/**
 * Compiles and runs one input after another, and keeps what each defines. It prints nothing.
 *
 * <p>Each input is a script of its own, linked to the classes of earlier ones, so its cost does not
 * grow with the session. Only what uses a name that is defined again is compiled again.
 */
@NullMarked
package marcel.shell.session;

import org.jspecify.annotations.NullMarked;
