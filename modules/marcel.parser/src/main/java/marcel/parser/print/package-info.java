/** Syntax trees back to text. */
@NullMarked
package marcel.parser.print;

import org.jspecify.annotations.NullMarked;
