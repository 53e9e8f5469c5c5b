/**
 * JUnit behind {@code marcl test}. {@link marcel.junit.JupiterEngine} runs the tests, and two
 * transformations prepare their source.
 */
@NullMarked
package marcel.junit;

import org.jspecify.annotations.NullMarked;
