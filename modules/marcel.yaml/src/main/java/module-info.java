/** YAML as dynamic objects. */
module marcel.yaml {
  requires static org.jspecify;
  requires transitive marcel.json;
  requires com.fasterxml.jackson.dataformat.yaml;
  requires marcel.data;

  exports marcel.yaml;
}
