/** Reads and writes YAML; start at {@link marcel.yaml.DynamicYaml}. */
@NullMarked
package marcel.yaml;

import org.jspecify.annotations.NullMarked;
