/** What every kind of fix works on, and what it gives. */
@NullMarked
package marcel.tooling.fix.change;

import org.jspecify.annotations.NullMarked;
