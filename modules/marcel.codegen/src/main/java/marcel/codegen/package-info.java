/**
 * The last stage: {@link marcel.codegen.Generator} lowers a typed tree and emits it as class files.
 */
@NullMarked
package marcel.codegen;

import org.jspecify.annotations.NullMarked;
