/** The Java API that Android 11 has, and the search for references beyond it. */
@NullMarked
package marcel.packaging.android;

import org.jspecify.annotations.NullMarked;
