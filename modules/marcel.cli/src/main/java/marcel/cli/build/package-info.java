/**
 * A {@link marcel.cli.build.Build} holds a command's options, and reads its files. {@link
 * marcel.cli.build.PreparedBuild} finds their libraries and calls the compiler. {@link
 * marcel.cli.build.Outputs} writes what it made.
 */
@NullMarked
package marcel.cli.build;

import org.jspecify.annotations.NullMarked;
