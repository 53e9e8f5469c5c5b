/** Compiles some files together with the neighbouring files that they name. */
@NullMarked
package marcel.compiler.project;

import org.jspecify.annotations.NullMarked;
