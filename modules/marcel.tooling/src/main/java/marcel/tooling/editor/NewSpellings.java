package marcel.tooling.editor;

import org.jspecify.annotations.Nullable;

/** How a new name is written at each place, where a property and its accessors differ. */
final class NewSpellings {
  private final String newName;

  /** The new name of the property, if what is renamed is one and is to stay one. */
  private final @Nullable String property;

  NewSpellings(Mention subject, String newName) {
    this.newName = newName;
    if (subject.meaning() instanceof Meaning.OfClass
        || subject.meaning() instanceof Meaning.OfTypeParameter
        || subject.meaning() instanceof Meaning.OfLabel) {
      property = null;
    } else if (isCallOrDeclaration(subject)) {
      property =
          Accessor.of(subject.meaning())
              .flatMap(old -> Accessor.named(newName, old.prefix()))
              .map(Accessor::property)
              .orElse(null);
    } else {
      property = newName;
    }
  }

  String newName() {
    return newName;
  }

  boolean isOfProperty() {
    return property != null;
  }

  String of(Mention mention) throws RenameRefusal {
    Accessor accessor = Accessor.of(mention.meaning()).orElse(null);
    if (property != null) {
      return accessor != null && isCallOrDeclaration(mention)
          ? accessor.prefix() + Accessor.stemOf(property)
          : property;
    }
    if (accessor != null && !isCallOrDeclaration(mention)) {
      throw new RenameRefusal(
          "'"
              + mention.meaning().name()
              + "' is used as a property at "
              + mention.place()
              + ", so its new name must be '"
              + accessor.prefix()
              + "' and a capital");
    }
    return newName;
  }

  private static boolean isCallOrDeclaration(Mention mention) {
    return mention.meaning() instanceof Meaning.OfMethod method
        && mention.place().text().equals(method.name());
  }
}
