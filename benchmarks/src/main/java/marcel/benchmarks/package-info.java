/** How fast Marcel starts, compiles and runs. {@code bin/benchmark} runs them. */
@NullMarked
package marcel.benchmarks;

import org.jspecify.annotations.NullMarked;
