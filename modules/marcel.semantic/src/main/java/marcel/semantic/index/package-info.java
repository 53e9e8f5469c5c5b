/**
 * Answers a tool's questions about a checked program, from the checker's notes and by its own rules
 * of lookup.
 */
@NullMarked
package marcel.semantic.index;

import org.jspecify.annotations.NullMarked;
