/**
 * Chooses the method that a call means. It has no way to report or to check code, so a choice can
 * be tried and dropped without a trace.
 */
@NullMarked
package marcel.semantic.overload;

import org.jspecify.annotations.NullMarked;
