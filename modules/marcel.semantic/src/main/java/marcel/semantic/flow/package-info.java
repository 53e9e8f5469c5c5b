/** Passes over a finished body, which follow its paths. */
@NullMarked
package marcel.semantic.flow;

import org.jspecify.annotations.NullMarked;
