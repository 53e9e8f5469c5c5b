/** {@code marcl dump}: each stage's artifact as text. */
@NullMarked
package marcel.cli.dump;

import org.jspecify.annotations.NullMarked;
