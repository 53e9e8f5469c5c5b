/**
 * Questions about types alone.
 *
 * <ul>
 *   <li>The erased ones have subtyping, visibility, numbers and a common type. Start at {@code
 *       Hierarchy}.
 *   <li>The known ones have substitution, inference and refinement. Start at {@code Known}, which
 *       looks up no class, and go on to {@code Generics} and {@code Inference}.
 * </ul>
 *
 * <p>What is said of known types here is lenient, since it must never reject a program. {@code
 * flow.typing} has the exact rules.
 */
@NullMarked
package marcel.semantic.types;

import org.jspecify.annotations.NullMarked;
