/**
 * What only generated code names. Compiled programs link against these methods, so their signatures
 * never change.
 */
@NullMarked
package marcel.lang.runtime;

import org.jspecify.annotations.NullMarked;
