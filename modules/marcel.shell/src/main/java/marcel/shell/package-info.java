/**
 * The dialogue of a shell: inputs, commands and answers. Its host gives a {@link
 * marcel.shell.Shell} a {@link marcel.shell.Screen}, its {@link marcel.shell.LineSource} and a
 * {@link marcel.shell.ShellSetup}, so nothing here knows of a terminal.
 */
@NullMarked
package marcel.shell;

import org.jspecify.annotations.NullMarked;
