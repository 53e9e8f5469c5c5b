/** Google's shrinker and dexer, which run in a class loader of their own. */
@NullMarked
package marcel.packaging.r8;

import org.jspecify.annotations.NullMarked;
