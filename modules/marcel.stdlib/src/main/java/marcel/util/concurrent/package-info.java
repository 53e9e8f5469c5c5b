/**
 * What {@code async} and {@code await} rest on: tasks that belong to a block, which waits for them
 * and loses none of their failures.
 */
@NullMarked
package marcel.util.concurrent;

import org.jspecify.annotations.NullMarked;
