/** Runs the code of the user so that Ctrl-C can stop it, which the JVM no longer offers. */
@NullMarked
package marcel.shell.interrupt;

import org.jspecify.annotations.NullMarked;
