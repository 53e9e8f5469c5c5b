/**
 * The tokens as the grammar reads them. A {@link marcel.parser.tokens.TokenTable} knows lines and
 * pairs of brackets in advance; a {@link marcel.parser.tokens.Cursor} moves over it once, never
 * backwards, and owns the recovery from errors.
 */
@NullMarked
package marcel.parser.tokens;

import org.jspecify.annotations.NullMarked;
