/**
 * The meta-annotations of {@code marcel.lang}. They use only what {@link marcel.transform} exports,
 * so each is also an example of a transformation.
 */
@NullMarked
package marcel.transform.builtin;

import org.jspecify.annotations.NullMarked;
