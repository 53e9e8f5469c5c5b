/**
 * Types, symbols and the symbol table. A symbol is only a key; the table holds what is known of it,
 * in the same form for a class in source and for one on the class path.
 */
@NullMarked
package marcel.semantic.symbol;

import org.jspecify.annotations.NullMarked;
