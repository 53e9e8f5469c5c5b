/** CSV as a stream of dynamic lines. */
module marcel.csv {
  requires static org.jspecify;
  requires transitive marcel.stdlib;
  requires marcel.data;
  requires org.apache.commons.csv;

  exports marcel.csv;
}
