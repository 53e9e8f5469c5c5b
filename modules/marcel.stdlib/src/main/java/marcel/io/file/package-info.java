/** Replaces files, and walks, copies and deletes folders. This is not API. */
@NullMarked
package marcel.io.file;

import org.jspecify.annotations.NullMarked;
