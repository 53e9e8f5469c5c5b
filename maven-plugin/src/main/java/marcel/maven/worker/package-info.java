/**
 * The process that compiles for the plugin, and the messages between the two. Both ends come from
 * one jar, so the messages are no lasting format.
 */
@NullMarked
package marcel.maven.worker;

import org.jspecify.annotations.NullMarked;
