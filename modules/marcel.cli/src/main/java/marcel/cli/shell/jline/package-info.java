/** Line editing, highlighting and completion. Only this package uses JLine. */
@NullMarked
package marcel.cli.shell.jline;

import org.jspecify.annotations.NullMarked;
