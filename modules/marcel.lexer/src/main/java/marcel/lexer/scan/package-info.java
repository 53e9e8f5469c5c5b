/**
 * The lexer's workings. {@link marcel.lexer.scan.CodeScanner} looks at the next character and hands
 * over to the scanner for that kind of token; all of them read from and write to one buffer.
 */
@NullMarked
package marcel.lexer.scan;

import org.jspecify.annotations.NullMarked;
