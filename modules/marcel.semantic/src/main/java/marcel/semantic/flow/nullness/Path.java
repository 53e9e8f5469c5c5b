package marcel.semantic.flow.nullness;

import java.util.ArrayList;
import java.util.List;
import marcel.semantic.symbol.FieldSymbol;
import marcel.semantic.symbol.Symbol;

/** What can be narrowed: a local, {@code this} or a static field, and then any chain of fields. */
record Path(List<Symbol> steps) {
  static Path of(Symbol root) {
    return new Path(List.of(root));
  }

  Symbol root() {
    return steps.getFirst();
  }

  Path then(FieldSymbol field) {
    List<Symbol> longer = new ArrayList<>(steps);
    longer.add(field);
    return new Path(longer);
  }

  boolean startsWith(Path start) {
    return start.steps.size() <= steps.size()
        && steps.subList(0, start.steps.size()).equals(start.steps);
  }
}
