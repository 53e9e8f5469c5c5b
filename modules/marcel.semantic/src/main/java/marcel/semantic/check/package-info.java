/**
 * Checks bodies and builds the typed tree. Each class of the four groups holds the rules of one
 * construct, and reaches another group through the {@code Rules} of the file being checked.
 */
@NullMarked
package marcel.semantic.check;

import org.jspecify.annotations.NullMarked;
