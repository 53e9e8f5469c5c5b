/** The dialogue of {@code marshell}: inputs, commands and answers, with or without a terminal. */
@NullMarked
package marcel.cli.shell;

import org.jspecify.annotations.NullMarked;
