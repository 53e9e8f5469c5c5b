/**
 * What a finished class file declares and refers to. It is here, and not with the packaging that
 * asks, because the Class-File API stays in this module.
 */
@NullMarked
package marcel.codegen.linkage;

import org.jspecify.annotations.NullMarked;
