/** What every other package of the module throws, and so depends on. */
@NullMarked
package marcel.packaging.failure;

import org.jspecify.annotations.NullMarked;
