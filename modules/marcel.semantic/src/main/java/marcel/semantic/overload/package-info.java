/**
 * Chooses the method that a call means. It has no way to report or to check code, so a choice can
 * be tried and dropped without a trace.
 *
 * <p>Start at {@code Overloads}. {@code Candidates} gathers the methods of a name, {@code
 * Applicability} says in which phase each fits the {@code Operand}s, and {@code Preferences}
 * chooses among those of the earliest phase.
 */
@NullMarked
package marcel.semantic.overload;

import org.jspecify.annotations.NullMarked;
