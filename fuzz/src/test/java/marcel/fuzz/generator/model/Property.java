package marcel.fuzz.generator.model;

import java.util.function.Predicate;

/** What {@code receiver.name} means. The patterns take the receiver, and the second a value. */
public record Property(
    Type owner, String name, Type type, String load, String store, Predicate<Scope> isVisible) {
  public Place on(String marcel, String before, String receiver) {
    return new Place(
        type,
        marcel,
        before,
        load.formatted(receiver),
        store == null ? null : store.formatted(receiver, "%s"));
  }
}
