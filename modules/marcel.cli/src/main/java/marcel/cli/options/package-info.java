/** The words after {@code marcl} become a {@link marcel.cli.options.Command}, which runs itself. */
@NullMarked
package marcel.cli.options;

import org.jspecify.annotations.NullMarked;
