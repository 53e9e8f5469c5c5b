/** The thread on which every stage's entry point runs. For the stages alone. */
@NullMarked
package marcel.lexer.stack;

import org.jspecify.annotations.NullMarked;
