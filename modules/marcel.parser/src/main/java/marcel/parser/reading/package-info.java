/**
 * The other reading of a text that only symbols can decide.
 *
 * <p>{@code assert a == b} is a call if a function {@code assert} is visible, and otherwise an
 * assertion. The tree holds the call alone, so that nested forms cost no more than their text. The
 * checker asks here for the other reading, which shares its operands with the tree.
 */
@NullMarked
package marcel.parser.reading;

import org.jspecify.annotations.NullMarked;
