/** Assembles the relocatable distribution from {@code src/main/dist} and the jars. */
@NullMarked
package marcel.distribution;

import org.jspecify.annotations.NullMarked;
