/** Reads and writes TOML; start at {@link marcel.toml.DynamicToml}. */
@NullMarked
package marcel.toml;

import org.jspecify.annotations.NullMarked;
