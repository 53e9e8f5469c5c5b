/** General-purpose types. Every Marcel file imports this package. */
@NullMarked
package marcel.util;

import org.jspecify.annotations.NullMarked;
