/**
 * What JSON, YAML and TOML share. It calls only what Jackson 2.13 has, or does without, since a
 * script may bring its own version. This is not API.
 */
@NullMarked
package marcel.json.codec;

import org.jspecify.annotations.NullMarked;
