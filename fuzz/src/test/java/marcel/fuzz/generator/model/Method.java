package marcel.fuzz.generator.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import marcel.fuzz.generator.model.Type.ArrayOf;

/**
 * Anything to call. With no receiver, {@code name} holds all that precedes the arguments, such as
 * {@code new Box}. The twin's pattern takes the receiver, if any, and then the list of arguments.
 */
public record Method(
    Type receiver,
    String name,
    List<Parameter> parameters,
    Type result,
    Form form,
    String pattern,
    Predicate<Scope> isVisible) {

  public enum Form {
    /** The only one of its name, so arguments may be named and converted. */
    PLAIN,
    /** Overloaded or erased, so arguments have exactly the parameters' types. */
    STRICT,
    OPERATOR,
    ASYNC
  }

  /** {@code fallback} is the twin's call for the default value, or null if there is none. */
  public record Parameter(
      String name, Type type, String marcelDefault, String fallback, boolean variadic) {
    public static Parameter of(String name, Type type) {
      return new Parameter(name, type, null, null, false);
    }

    public String marcel() {
      return (variadic ? ((ArrayOf) type).element().marcel() + "..." : type.marcel())
          + " "
          + name
          + defaultClause();
    }

    public String defaultClause() {
      return marcelDefault == null ? "" : " = " + marcelDefault;
    }
  }

  public static Method strict(
      Type receiver, String name, Type result, String pattern, Type... types) {
    List<Parameter> parameters = Arrays.stream(types).map(type -> Parameter.of("", type)).toList();
    return new Method(receiver, name, parameters, result, Form.STRICT, pattern, _ -> true);
  }

  /** The twin's call. {@code self} is null if there is no receiver. */
  public String call(String self, List<String> arguments) {
    String list = String.join(", ", arguments);
    return self == null ? pattern.formatted(list) : pattern.formatted(self, list);
  }

  public String key() {
    return name + result.marcel() + (receiver == null ? "" : receiver.marcel());
  }
}
