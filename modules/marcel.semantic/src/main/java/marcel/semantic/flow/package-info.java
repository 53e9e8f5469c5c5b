/**
 * Passes over a finished body. {@code Finals} follows its paths, to see that each final is assigned
 * once. {@code Linkage} finds the uses of hidden classes. The pass that follows null is in {@code
 * nullness}.
 */
@NullMarked
package marcel.semantic.flow;

import org.jspecify.annotations.NullMarked;
