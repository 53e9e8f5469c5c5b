/**
 * All stages in one call: {@link marcel.compiler.Compiler} turns sources into a {@link
 * marcel.compiler.Compilation}, whose classes can be written out or loaded. {@link
 * marcel.compiler.Embedding} compiles scripts and formulas for an application to run.
 */
@NullMarked
package marcel.compiler;

import org.jspecify.annotations.NullMarked;
