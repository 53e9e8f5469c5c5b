/** What code at some place in a checked file could name. For {@code marcel.tooling} alone. */
@NullMarked
package marcel.semantic.view;

import org.jspecify.annotations.NullMarked;
