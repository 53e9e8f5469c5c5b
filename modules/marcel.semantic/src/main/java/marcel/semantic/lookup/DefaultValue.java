package marcel.semantic.lookup;

import java.util.List;
import marcel.semantic.symbol.Annotation;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.MethodInfo;
import org.jspecify.annotations.Nullable;

/** A parameter's default value. It is kept as an annotation, so that it outlives compilation. */
public sealed interface DefaultValue {
  String PACKAGE = "marcel.lang.compile.";
  String SUFFIX = "DefaultValue";

  /** Null, a {@code String}, or a box other than {@code Byte} and {@code Short}. */
  record Literal(@Nullable Object value) implements DefaultValue {}

  /** The result of a static method of the same class that takes no arguments. */
  record Computed(String methodName) implements DefaultValue {}

  /** {@return the parameter's default value, or null} */
  static @Nullable DefaultValue of(MethodInfo.Parameter parameter) {
    for (Annotation annotation : parameter.annotations()) {
      String name = annotation.type().binaryName();
      if (!name.startsWith(PACKAGE) || !name.endsWith(SUFFIX)) {
        continue;
      }
      if (annotation.value("methodName") instanceof Annotation.ConstantValue method) {
        return new Computed(method.constant().toString());
      }
      return new Literal(
          annotation.value("value") instanceof Annotation.ConstantValue value
              ? value.constant()
              : null);
    }
    return null;
  }

  /** {@return whether some parameter of the method has a default value} */
  static boolean anyIn(MethodInfo method) {
    for (MethodInfo.Parameter parameter : method.parameters()) {
      if (of(parameter) != null) {
        return true;
      }
    }
    return false;
  }

  /** {@return the annotation that {@link #of} reads this value from} */
  default Annotation annotation() {
    return switch (this) {
      case Computed computed -> annotation("MethodCall", "methodName", computed.methodName());
      case Literal literal -> annotation(kind(literal.value()), "value", literal.value());
    };
  }

  private static String kind(@Nullable Object value) {
    return switch (value) {
      case null -> "Null";
      case Integer _ -> "Int";
      case Character _ -> "Char";
      default -> value.getClass().getSimpleName();
    };
  }

  private static Annotation annotation(String kind, String element, @Nullable Object value) {
    return new Annotation(
        new ClassSymbol(PACKAGE + kind + SUFFIX),
        value == null
            ? List.of()
            : List.of(new Annotation.Element(element, new Annotation.ConstantValue(value))),
        true);
  }
}
