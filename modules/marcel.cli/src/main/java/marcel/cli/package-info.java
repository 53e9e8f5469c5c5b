/**
 * The entry points of {@code marcl}, {@code marshell} and {@code dumbbell}, and the runs that train
 * their start-up caches. To follow {@code marcl}, start at {@link marcel.cli.options.Command}.
 */
@NullMarked
package marcel.cli;

import org.jspecify.annotations.NullMarked;
