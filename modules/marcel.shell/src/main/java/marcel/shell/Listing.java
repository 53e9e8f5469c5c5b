package marcel.shell;

import java.util.List;
import java.util.Locale;
import marcel.shell.session.Inventory;
import marcel.shell.session.Outcome;
import marcel.shell.session.Session;

/** The kinds of things that {@code :list} shows. */
enum Listing {
  VARIABLES,
  FUNCTIONS,
  CLASSES,
  IMPORTS;

  private static final int MOST_VALUE_CHARACTERS = 100;

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  void show(Session session, Screen screen, String indent) {
    List<Inventory.Entry> entries = among(session.inventory());
    if (entries.isEmpty()) {
      screen.answer(indent + "no " + word());
    }
    for (Inventory.Entry entry : entries) {
      Outcome value = this == VARIABLES ? session.show(entry.name()) : new Outcome.Done();
      screen.answer(
          indent
              + entry.heading()
              + (value instanceof Outcome.Value(String text)
                  ? " = " + ShortText.oneLine(text, MOST_VALUE_CHARACTERS)
                  : ""));
    }
  }

  private List<Inventory.Entry> among(Inventory inventory) {
    return switch (this) {
      case VARIABLES -> inventory.variables();
      case FUNCTIONS -> inventory.functions();
      case CLASSES -> inventory.classes();
      case IMPORTS -> inventory.imports();
    };
  }
}
