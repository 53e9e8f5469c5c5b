/**
 * Warns of code that is valid, but most likely means something else than its author thinks. Each
 * class knows one such mistake. None changes the tree.
 */
@NullMarked
package marcel.semantic.mistakes;

import org.jspecify.annotations.NullMarked;
