/**
 * What {@code marshell} gives to {@link marcel.shell.Shell}: piped input, the standard streams and
 * libraries.
 */
@NullMarked
package marcel.cli.shell;

import org.jspecify.annotations.NullMarked;
