/**
 * Holds a typed tree to what the checker guarantees of its own, so that a transformation cannot
 * make the generator write a class that fails to load or link.
 */
@NullMarked
package marcel.semantic.verify;

import org.jspecify.annotations.NullMarked;
