/** Builds nodes of the typed tree from parts that are already checked. Nothing here can fail. */
@NullMarked
package marcel.semantic.build;

import org.jspecify.annotations.NullMarked;
