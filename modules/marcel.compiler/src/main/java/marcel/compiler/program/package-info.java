/**
 * What every compilation shares: the pipeline, its output, the platform that it runs on, and a walk
 * of syntax.
 */
@NullMarked
package marcel.compiler.program;

import org.jspecify.annotations.NullMarked;
