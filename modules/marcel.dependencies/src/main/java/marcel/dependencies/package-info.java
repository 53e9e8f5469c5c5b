/**
 * Libraries by their Maven coordinates. {@link marcel.dependencies.RequiredLibraries} turns source
 * files into jars through a {@link marcel.dependencies.Dumbbell}, which answers from its records
 * when it can, and only otherwise loads the {@link marcel.dependencies.Resolver}.
 */
@NullMarked
package marcel.dependencies;

import org.jspecify.annotations.NullMarked;
