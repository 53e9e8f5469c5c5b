/** Reads and writes JSON; start at {@link marcel.json.DynamicJson}. */
@NullMarked
package marcel.json;

import org.jspecify.annotations.NullMarked;
