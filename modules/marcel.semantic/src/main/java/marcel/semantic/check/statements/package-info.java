/** Statements, and the expressions that are made of them: choices, loops and {@code try}. */
@NullMarked
package marcel.semantic.check.statements;

import org.jspecify.annotations.NullMarked;
