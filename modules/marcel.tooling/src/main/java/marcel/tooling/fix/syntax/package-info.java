/**
 * Recognises the syntax of Java, Kotlin and Groovy, and writes it as Marcel. It reads tokens, since
 * such code has no tree, and only on lines that have an error. So the parser need not know any of
 * it.
 */
@NullMarked
package marcel.tooling.fix.syntax;

import org.jspecify.annotations.NullMarked;
