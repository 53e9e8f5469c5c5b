/**
 * Writes a lowered program as Java 17 class files. This is the only package of the module that
 * knows the Class-File API.
 */
@NullMarked
package marcel.codegen.emit;

import org.jspecify.annotations.NullMarked;
