/**
 * Calls of functions, methods and constructors: where candidates are looked for, and the code of
 * the one that is chosen.
 */
@NullMarked
package marcel.semantic.check.calls;

import org.jspecify.annotations.NullMarked;
