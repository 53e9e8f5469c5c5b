package marcel.shell;

import java.util.List;
import java.util.Locale;
import marcel.shell.session.DefinedNames;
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
    List<DefinedNames.Entry> entries = among(session.definedNames());
    if (entries.isEmpty()) {
      screen.answer(indent + "no " + word());
    }
    for (DefinedNames.Entry entry : entries) {
      Outcome value = this == VARIABLES ? session.show(entry.name()) : new Outcome.Done();
      screen.answer(
          indent
              + entry.heading()
              + (value instanceof Outcome.Value(String text)
                  ? " = " + ShortText.oneLine(text, MOST_VALUE_CHARACTERS)
                  : ""));
    }
  }

  private List<DefinedNames.Entry> among(DefinedNames definedNames) {
    return switch (this) {
      case VARIABLES -> definedNames.variables();
      case FUNCTIONS -> definedNames.functions();
      case CLASSES -> definedNames.classes();
      case IMPORTS -> definedNames.imports();
    };
  }
}
