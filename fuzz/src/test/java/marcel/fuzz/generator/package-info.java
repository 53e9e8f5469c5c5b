/**
 * Writes random programs that are well-typed by construction, each in Marcel and in Java.
 *
 * <p>There is one class for each construct. It writes the Marcel form and, beside it, Java that
 * does what the language's rules say that the form does. Nothing here uses the compiler. {@link
 * marcel.fuzz.generator.Recipe} is the way in.
 */
package marcel.fuzz.generator;
