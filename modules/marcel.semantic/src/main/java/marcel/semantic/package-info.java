/**
 * The two steps that give a program its meaning: {@link marcel.semantic.Declarer} builds the symbol
 * table, and {@link marcel.semantic.Checker} the typed tree.
 */
@NullMarked
package marcel.semantic;

import org.jspecify.annotations.NullMarked;
