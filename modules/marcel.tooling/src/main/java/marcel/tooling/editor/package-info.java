/**
 * What an editor asks about files, with no word of any protocol. A {@link
 * marcel.tooling.editor.Workspace} checks a file with its siblings, and each answer is read from
 * the index of that check. Everything here is for one thread at a time.
 */
@NullMarked
package marcel.tooling.editor;

import org.jspecify.annotations.NullMarked;
