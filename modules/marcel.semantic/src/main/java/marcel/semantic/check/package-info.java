/**
 * Checks bodies and builds the typed tree. Each class holds the rules of one construct, and they
 * reach each other through the {@code Rules} of the file being checked.
 */
@NullMarked
package marcel.semantic.check;

import org.jspecify.annotations.NullMarked;
