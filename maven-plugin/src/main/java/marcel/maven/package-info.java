/**
 * The Maven plugin. This package runs inside Maven, perhaps on a JDK too old for the compiler, so
 * it loads none of the compiler's classes: it decides what is stale, and starts {@link
 * marcel.maven.worker.Worker} on a newer JDK.
 */
@NullMarked
package marcel.maven;

import org.jspecify.annotations.NullMarked;
