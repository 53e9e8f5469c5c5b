/**
 * Compares the JDK's API with Java 17's at build time, because opening the JDK's record of its
 * older releases is too slow for a script's start.
 */
@NullMarked
package marcel.build.jdk;

import org.jspecify.annotations.NullMarked;
