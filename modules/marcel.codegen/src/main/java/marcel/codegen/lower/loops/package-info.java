/**
 * Turns a library call that is given a literal lambda into a loop of its own, so that the JIT sees
 * only that lambda there. {@link marcel.codegen.lower.loops.LibraryLoops} is the entry, and {@code
 * LoopForm} the table of methods. {@code docs/loops.md} follows an example through it.
 */
@NullMarked
package marcel.codegen.lower.loops;

import org.jspecify.annotations.NullMarked;
