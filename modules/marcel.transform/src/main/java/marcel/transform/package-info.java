/**
 * A {@link marcel.transform.Pipeline} runs the compiler's stages in turn. At each {@link
 * marcel.transform.Phase} between them, every {@link marcel.transform.SyntaxTreeTransformation} may
 * replace the program with another.
 */
@NullMarked
package marcel.transform;

import org.jspecify.annotations.NullMarked;
