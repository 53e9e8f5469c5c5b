/**
 * The wrappers that {@link marcel.lang.DynamicObject#of} returns, and the exceptions for what a
 * value does not support.
 */
@NullMarked
package marcel.lang.dynamic;

import org.jspecify.annotations.NullMarked;
