/**
 * Maven Resolver behind the {@link marcel.dependencies.Resolver} service. Start at {@link
 * marcel.dumbbell.MavenResolver}. Of Marcel, these classes see that service's package alone.
 */
@NullMarked
package marcel.dumbbell;

import org.jspecify.annotations.NullMarked;
