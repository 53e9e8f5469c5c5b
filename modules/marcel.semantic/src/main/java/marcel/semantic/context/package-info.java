/**
 * What the checker's rules stand on: the services of one program and of one file, none of which
 * calls a rule.
 */
@NullMarked
package marcel.semantic.context;

import org.jspecify.annotations.NullMarked;
