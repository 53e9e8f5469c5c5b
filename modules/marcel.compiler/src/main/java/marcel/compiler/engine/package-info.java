/** The {@code javax.script} engine, which is reached only as a service. */
@NullMarked
package marcel.compiler.engine;

import org.jspecify.annotations.NullMarked;
