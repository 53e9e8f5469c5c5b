/**
 * A compiled {@link marcel.packaging.Application} as a {@link marcel.packaging.Bundle}, which gives
 * a jar or dex files, and its check against {@link marcel.packaging.Android}.
 */
@NullMarked
package marcel.packaging;

import org.jspecify.annotations.NullMarked;
