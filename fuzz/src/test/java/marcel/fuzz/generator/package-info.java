/**
 * Writes random programs that are well-typed by construction, each in Marcel and in Java. Nothing
 * here uses the compiler. {@link marcel.fuzz.generator.Program#of} is the way in.
 *
 * <p>Each package uses only those after it: {@code declarations}, {@code constructs}, {@code model}
 * and {@code choices}.
 */
package marcel.fuzz.generator;
