/**
 * A {@link marcel.cli.build.Build} reads the user's files, finds their libraries and calls the
 * compiler. {@link marcel.cli.build.Outputs} writes what it made.
 */
@NullMarked
package marcel.cli.build;

import org.jspecify.annotations.NullMarked;
