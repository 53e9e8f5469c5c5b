/**
 * Builds the symbol table from the declarations in the source, in five steps: the names of classes,
 * the imports, the supertypes, the type parameters, the members. It looks inside no body.
 */
@NullMarked
package marcel.semantic.declare;

import org.jspecify.annotations.NullMarked;
