/**
 * A {@link marcel.testkit.Trial} compiles source with a transformation, and shows what came of it.
 */
@NullMarked
package marcel.testkit;

import org.jspecify.annotations.NullMarked;
