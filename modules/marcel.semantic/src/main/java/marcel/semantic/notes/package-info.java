/** What the checker writes down on its way, for the index to answer from. */
@NullMarked
package marcel.semantic.notes;

import org.jspecify.annotations.NullMarked;
