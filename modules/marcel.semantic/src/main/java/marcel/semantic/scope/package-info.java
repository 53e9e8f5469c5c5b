/**
 * What the meaning of a piece of code depends on: the member around it, its variables, and what is
 * expected of it.
 */
@NullMarked
package marcel.semantic.scope;

import org.jspecify.annotations.NullMarked;
