/** Runs a script in this JVM, from the cache if it is there. */
@NullMarked
package marcel.cli.run;

import org.jspecify.annotations.NullMarked;
