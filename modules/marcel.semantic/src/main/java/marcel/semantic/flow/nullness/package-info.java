/**
 * The pass that follows null through a finished program, and does all that {@code --strict} adds.
 * It works out each value's type anew, with its nullness, and checks every use against that. So a
 * construct needs no rule here: whatever it is translated to is checked. Start at {@code
 * ProgramFlow}.
 */
@NullMarked
package marcel.semantic.flow.nullness;

import org.jspecify.annotations.NullMarked;
