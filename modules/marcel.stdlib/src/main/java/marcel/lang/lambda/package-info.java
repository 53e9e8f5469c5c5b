/**
 * The interfaces of lambdas that have no other target type. Each has one abstract method, {@code
 * invoke}. Every Marcel file imports this package.
 */
@NullMarked
package marcel.lang.lambda;

import org.jspecify.annotations.NullMarked;
