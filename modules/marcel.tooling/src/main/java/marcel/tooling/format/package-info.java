/**
 * The formatter's rules. It rewrites only the gaps between tokens, and asks the syntax tree where a
 * token alone cannot tell: whether a {@code -} is a sign, or a line starts a statement.
 */
@NullMarked
package marcel.tooling.format;

import org.jspecify.annotations.NullMarked;
