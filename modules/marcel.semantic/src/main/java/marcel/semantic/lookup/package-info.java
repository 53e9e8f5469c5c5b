/**
 * The symbol table as the checker holds it, a file's imports, and what class files say of Marcel's
 * own features: extensions, default values and async functions. Start at {@code Table}.
 */
@NullMarked
package marcel.semantic.lookup;

import org.jspecify.annotations.NullMarked;
