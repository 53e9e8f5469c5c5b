/** Reads and writes CSV a line at a time; start at {@link marcel.csv.DynamicCsv}. */
@NullMarked
package marcel.csv;

import org.jspecify.annotations.NullMarked;
