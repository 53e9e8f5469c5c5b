/**
 * Questions put to the symbol table: subtyping, inherited members, visibility, extensions, and what
 * a type's name means in a file.
 */
@NullMarked
package marcel.semantic.lookup;

import org.jspecify.annotations.NullMarked;
