/** The JVM's rules for jars, which compiling and packaging must both follow. */
@NullMarked
package marcel.semantic.jars;

import org.jspecify.annotations.NullMarked;
