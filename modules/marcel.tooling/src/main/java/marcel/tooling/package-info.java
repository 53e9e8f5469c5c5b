/** Answers for a shell or an editor, read from the checker's index. */
@NullMarked
package marcel.tooling;

import org.jspecify.annotations.NullMarked;
