/**
 * Fixes for code that parses, but names something that Marcel calls otherwise or cannot see. Each
 * starts from one of the checker's findings.
 */
@NullMarked
package marcel.tooling.fix.names;

import org.jspecify.annotations.NullMarked;
