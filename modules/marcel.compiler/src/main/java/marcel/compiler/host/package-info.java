/**
 * Compiling for an application in the same JVM. Its classes and variables become an environment,
 * and the user's text is parsed alone and then placed in a tree, so that it is never pasted into
 * other text.
 */
@NullMarked
package marcel.compiler.host;

import org.jspecify.annotations.NullMarked;
