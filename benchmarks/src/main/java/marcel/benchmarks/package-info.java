/** How fast each stage is, and how soon a script starts. {@code bin/benchmark} runs them. */
@NullMarked
package marcel.benchmarks;

import org.jspecify.annotations.NullMarked;
