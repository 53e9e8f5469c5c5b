/** TOML as dynamic objects. */
module marcel.toml {
  requires static org.jspecify;
  requires transitive marcel.json;
  requires com.fasterxml.jackson.dataformat.toml;
  requires marcel.data;

  exports marcel.toml;
}
