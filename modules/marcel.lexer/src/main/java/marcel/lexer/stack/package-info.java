/** The threads on which the stages run, and the depth that they allow. For the stages alone. */
@NullMarked
package marcel.lexer.stack;

import org.jspecify.annotations.NullMarked;
