/**
 * Libraries by their Maven coordinates. {@link marcel.cli.dependencies.Needs} turns source files
 * into jars through a {@link marcel.cli.dependencies.Dumbbell}, which answers from its records when
 * it can, and only otherwise loads the {@link marcel.cli.dependencies.Resolver}.
 */
@NullMarked
package marcel.cli.dependencies;

import org.jspecify.annotations.NullMarked;
