/**
 * Extension methods of characters, text, files, streams, URLs and time. All are in scope without an
 * import, except {@link marcel.lang.extensions.TimeExtensions}.
 */
@NullMarked
package marcel.lang.extensions;

import org.jspecify.annotations.NullMarked;
