/**
 * Reads class files into the symbol table's form, lazily, and never loads a class. The only package
 * of this module that uses the JDK's Class-File API.
 */
@NullMarked
package marcel.semantic.classfile;

import org.jspecify.annotations.NullMarked;
