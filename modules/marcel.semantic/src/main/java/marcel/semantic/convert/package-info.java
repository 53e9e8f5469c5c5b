/**
 * Turns a checked value into one of another type, or says that it cannot. It reports nothing, so
 * overloads can ask it freely.
 */
@NullMarked
package marcel.semantic.convert;

import org.jspecify.annotations.NullMarked;
