/**
 * The {@code marcl} command. Its words become a {@link marcel.cli.Command}, which reads the user's
 * files, calls the compiler and reports: the only place where a compilation meets the terminal.
 */
@NullMarked
package marcel.cli;

import org.jspecify.annotations.NullMarked;
