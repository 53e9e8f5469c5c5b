/** Completes the standard library's index of its extension methods. */
@NullMarked
package marcel.build.extensions;

import org.jspecify.annotations.NullMarked;
