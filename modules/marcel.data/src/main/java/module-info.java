/** What the readers and writers of data formats share. It has no public API. */
module marcel.data {
  requires static org.jspecify;

  exports marcel.data to
      marcel.csv,
      marcel.json,
      marcel.toml,
      marcel.yaml;
}
