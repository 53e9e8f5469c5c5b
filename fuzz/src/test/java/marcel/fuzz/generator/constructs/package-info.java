/**
 * One class for each expression and statement, and for the members that they can hold. It writes
 * the Marcel form and, beside it, Java that does what the language's rules say that the form does.
 *
 * <p>Any of these can hold any other, so they call each other through {@link
 * marcel.fuzz.generator.constructs.Generator}. Start at {@code Expressions} or {@code Statements}.
 */
package marcel.fuzz.generator.constructs;
