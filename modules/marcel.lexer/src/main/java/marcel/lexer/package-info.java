/**
 * The first stage: {@link marcel.lexer.Lexer} cuts a {@link marcel.lexer.Source} into tokens that
 * cover every character. Spans and diagnostics live here because every later stage needs them.
 */
@NullMarked
package marcel.lexer;

import org.jspecify.annotations.NullMarked;
