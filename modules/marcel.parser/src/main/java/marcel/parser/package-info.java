/**
 * The second stage: {@link marcel.parser.Parser} turns tokens into a {@link marcel.parser.Cst}, a
 * tree of what was written. It gives a tree for any input, so tools can work on unfinished code.
 */
@NullMarked
package marcel.parser;

import org.jspecify.annotations.NullMarked;
