/** Questions about types alone: subtyping, visibility, numbers, and the common type of several. */
@NullMarked
package marcel.semantic.types;

import org.jspecify.annotations.NullMarked;
