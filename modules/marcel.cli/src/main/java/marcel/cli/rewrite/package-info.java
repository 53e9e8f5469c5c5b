/**
 * {@code marcl format} and {@code marcl fix}, and the safe way to replace one of the user's source
 * files.
 */
@NullMarked
package marcel.cli.rewrite;

import org.jspecify.annotations.NullMarked;
