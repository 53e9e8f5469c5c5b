/**
 * Builds the symbol table from the declarations in the source. Start at {@code DeclaredProgram},
 * which runs six steps.
 *
 * <ol>
 *   <li>{@code ClassNames} names each class.
 *   <li>{@code ImportClauses} binds the imports.
 *   <li>{@code Supertypes} binds {@code extends} and {@code implements}.
 *   <li>{@code ClassSignatures} adds the type parameters.
 *   <li>{@code MemberLists} adds the fields and methods.
 *   <li>{@code AnonymousClasses} adds those. Only this step looks inside a body.
 * </ol>
 */
@NullMarked
package marcel.semantic.declare;

import org.jspecify.annotations.NullMarked;
