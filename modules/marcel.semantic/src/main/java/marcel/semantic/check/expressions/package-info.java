/** Literals, operators, lambdas, conditions, and the arguments that wait for a target. */
@NullMarked
package marcel.semantic.check.expressions;

import org.jspecify.annotations.NullMarked;
