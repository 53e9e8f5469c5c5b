/**
 * Reads class files into the symbol table's form, lazily, and never loads a class. The only package
 * of this module that uses the JDK's Class-File API.
 *
 * <p>Start at {@code ClassFiles}. It reads a class in three parts, each when it is first needed:
 * {@code ClassHeaders}, {@code LazyMembers} and {@code LazySignatures}.
 */
@NullMarked
package marcel.semantic.classfile;

import org.jspecify.annotations.NullMarked;
