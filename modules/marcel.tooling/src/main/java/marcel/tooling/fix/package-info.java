/**
 * Applies the fixes that are certain, until none is left. {@link marcel.tooling.fix.Fixer} is the
 * loop, and {@code Step} lists where its changes come from.
 */
@NullMarked
package marcel.tooling.fix;

import org.jspecify.annotations.NullMarked;
