package marcel.transform.builtin;

import java.util.Map;
import marcel.parser.Cst;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.Type;
import marcel.transform.Site;

/**
 * An instance field or a getter.
 *
 * @param name what {@code toString} calls it
 * @param declared the name of the field or function
 * @param known all that is known of its type
 * @param isPreset whether it is a final field with an initialiser
 */
record Property(
    String name,
    Cst.Name declared,
    Cst.Modifiers modifiers,
    Type type,
    KnownType known,
    boolean isField,
    boolean isPreset) {

  static String getterOf(String field) {
    return "get" + Character.toUpperCase(field.charAt(0)) + field.substring(1);
  }

  Cst.Expression ofThis(Site site) {
    return site.expression(isField ? "this.@#name" : "this.#name()", Map.of("name", declared));
  }

  /** Reads it from the variable {@code that}. */
  Cst.Expression ofThat(Site site) {
    return site.expression(isField ? "that.@#name" : "that.#name()", Map.of("name", declared));
  }
}
