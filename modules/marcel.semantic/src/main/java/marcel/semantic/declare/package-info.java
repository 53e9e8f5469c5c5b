/**
 * Builds the symbol table from the declarations in the source, in three steps: the names of
 * classes, their supertypes, their members. It looks inside no body.
 */
@NullMarked
package marcel.semantic.declare;

import org.jspecify.annotations.NullMarked;
