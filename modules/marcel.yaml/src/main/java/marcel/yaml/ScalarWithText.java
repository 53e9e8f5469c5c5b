package marcel.yaml;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A number or truth value without quotes. Only the field that it binds to says if it is text. */
record ScalarWithText(Object value, String text) {
  /** {@return the text of the value at this path, if it is one of these} */
  static @Nullable String at(List<String> path, @Nullable Object tree) {
    Object node = tree;
    for (String step : path) {
      if (node instanceof Map<?, ?> map) {
        node = map.get(step);
      } else if (node instanceof List<?> list) {
        node = list.get(Integer.parseInt(step));
      }
    }
    return node instanceof ScalarWithText scalar ? scalar.text : null;
  }

  @Override
  public String toString() {
    return text;
  }
}
