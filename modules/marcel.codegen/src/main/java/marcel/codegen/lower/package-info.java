/**
 * Rewrites a typed program into one whose every node the JVM has instructions for. Each rewrite is
 * one class, and {@link marcel.codegen.lower.Lowering} lists them.
 */
@NullMarked
package marcel.codegen.lower;

import org.jspecify.annotations.NullMarked;
