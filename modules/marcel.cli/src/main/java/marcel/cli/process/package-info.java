/** What a command sets up for its whole JVM, which it shares with the code that it runs. */
@NullMarked
package marcel.cli.process;

import org.jspecify.annotations.NullMarked;
