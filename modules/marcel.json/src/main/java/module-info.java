/** JSON as dynamic objects. */
module marcel.json {
  requires static org.jspecify;
  requires transitive com.fasterxml.jackson.databind;
  requires transitive marcel.stdlib;
  requires marcel.data;

  exports marcel.json;
  exports marcel.json.codec to
      marcel.toml,
      marcel.yaml;
}
