/** Classes and their members. These call the four groups of rules, and are never called by them. */
@NullMarked
package marcel.semantic.check.members;

import org.jspecify.annotations.NullMarked;
