/** Checks a whole program in the right order, or one fragment of a finished one. */
@NullMarked
package marcel.semantic.check.program;

import org.jspecify.annotations.NullMarked;
