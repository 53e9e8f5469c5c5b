/** What every compilation shares: the pipeline, the standard library's classes, and loading. */
@NullMarked
package marcel.compiler.program;

import org.jspecify.annotations.NullMarked;
