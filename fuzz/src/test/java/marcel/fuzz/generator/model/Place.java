package marcel.fuzz.generator.model;

import static marcel.fuzz.generator.model.Precedence.POSTFIX;

/**
 * A variable, property or element. {@code before} evaluates its receiver and index; {@code store}
 * is a Java statement with {@code %s} for the value, or null if the place is read-only.
 */
public record Place(Type type, String marcel, String before, String load, String store) {
  public static Place constant(Type type, String marcel, String java) {
    return new Place(type, marcel, "", java, null);
  }

  public static Place variable(Type type, String marcel, String java) {
    return new Place(type, marcel, "", java, java + " = %s;");
  }

  public Expression read() {
    return new Expression(type, marcel, POSTFIX, before, load);
  }
}
