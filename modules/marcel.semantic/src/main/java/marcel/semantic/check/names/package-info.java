/** What a name, a property or an index stands for, and how it is read and assigned. */
@NullMarked
package marcel.semantic.check.names;

import org.jspecify.annotations.NullMarked;
