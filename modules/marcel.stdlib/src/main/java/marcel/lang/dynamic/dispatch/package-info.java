/**
 * The run-time rules that {@link marcel.lang.DynamicObject} and its wrappers share: how values
 * convert, and which method a call reaches. Not exported.
 */
@NullMarked
package marcel.lang.dynamic.dispatch;

import org.jspecify.annotations.NullMarked;
