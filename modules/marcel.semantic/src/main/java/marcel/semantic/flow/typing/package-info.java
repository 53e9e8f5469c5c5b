/**
 * Known types with their nullness, by Java's rules: when one is another, what two have in common,
 * and what a call's variables are. The checker's own answers are lenient, since they must never
 * reject a program. These are exact, so that {@code --strict} can keep its promise. Start at {@code
 * Typing}.
 */
@NullMarked
package marcel.semantic.flow.typing;

import org.jspecify.annotations.NullMarked;
