/**
 * The types that the language itself rests on: scripts, truth, ranges and dynamic objects. Every
 * Marcel file imports this package.
 */
@NullMarked
package marcel.lang;

import org.jspecify.annotations.NullMarked;
