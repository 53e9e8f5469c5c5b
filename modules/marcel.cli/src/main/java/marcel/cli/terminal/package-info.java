/** Where a command was typed, and the forms in which it reports errors and failures there. */
@NullMarked
package marcel.cli.terminal;

import org.jspecify.annotations.NullMarked;
