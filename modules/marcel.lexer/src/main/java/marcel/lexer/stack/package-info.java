/** The threads on which the stages run. For the stages alone. */
@NullMarked
package marcel.lexer.stack;

import org.jspecify.annotations.NullMarked;
