import java.util.function.Supplier;

public class Templates implements Supplier<Object> {
  private String[] names = {"bolt", "washer", "hinge", "bracket"};

  String row(int number, String name, long cents) {
    return "<tr id=\"r"
        + number
        + "\"><td>"
        + name
        + "</td><td>"
        + cents / 100
        + "."
        + cents % 100
        + "</td></tr>";
  }

  String key(int x, int y) {
    return x + "," + y;
  }

  String trail(int steps) {
    String path = "";
    for (int step = 0; step < steps; step++) path += "/" + names[step % 4];
    return path;
  }

  public Object get() {
    long length = 0;
    for (int i = 0; i < 1000; i++) {
      length += row(i, names[i % 4], i * 37L).length() + key(i, -i).hashCode();
      if (i % 20 == 0) length += trail(30).length();
    }
    return length;
  }
}
