/**
 * The grammar, by recursive descent: one class of rules for each family of constructs, joined by
 * {@link marcel.parser.grammar.Grammar}. No rule backtracks; where two constructs start alike,
 * {@code Lookahead} or {@code TypeLookahead} decides first.
 */
@NullMarked
package marcel.parser.grammar;

import org.jspecify.annotations.NullMarked;
