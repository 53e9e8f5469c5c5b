/**
 * Questions about types alone. The erased ones have subtyping, visibility, numbers and a common
 * type; the known ones have substitution, inference and refinement.
 */
@NullMarked
package marcel.semantic.types;

import org.jspecify.annotations.NullMarked;
