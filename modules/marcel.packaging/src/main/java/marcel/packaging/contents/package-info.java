/** The files of a jar: reading them, merging them, choosing among them and writing them. */
@NullMarked
package marcel.packaging.contents;

import org.jspecify.annotations.NullMarked;
