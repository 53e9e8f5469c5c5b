package marcel.semantic.lookup;

import java.util.ArrayList;
import java.util.List;
import marcel.semantic.symbol.Annotation;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.Type;
import org.jspecify.annotations.Nullable;

/** A parameter's default value. It is kept as an annotation, so that it outlives compilation. */
public sealed interface DefaultValue {
  String PACKAGE = "marcel.lang.compile.";
  String SUFFIX = "DefaultValue";

  /** Null, a {@code String}, or a box other than {@code Byte} and {@code Short}. */
  record Literal(@Nullable Object value) implements DefaultValue {}

  /** The result of a static method that takes no arguments: the class's own, or the lender's. */
  record Computed(String methodName, @Nullable Type lender) implements DefaultValue {}

  /** {@return the parameter's default value, or null} */
  static @Nullable DefaultValue of(MethodInfo.Parameter parameter) {
    for (Annotation annotation : parameter.annotations()) {
      String name = annotation.type().binaryName();
      if (!name.startsWith(PACKAGE) || !name.endsWith(SUFFIX)) {
        continue;
      }
      if (annotation.value("methodName") instanceof Annotation.ConstantValue method) {
        return new Computed(
            method.constant().toString(),
            annotation.value("lender") instanceof Annotation.ClassValue lender
                ? lender.type()
                : null);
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

  /** {@return an override as callers see it, with the default values of the original} */
  static MethodInfo lend(MethodInfo original, MethodInfo override) {
    List<MethodInfo.Parameter> parameters = new ArrayList<>();
    for (MethodInfo.Parameter parameter : override.parameters()) {
      DefaultValue value = of(original.parameters().get(parameters.size()));
      List<Annotation> annotations = new ArrayList<>();
      if (value != null) {
        List<Annotation.Element> elements = new ArrayList<>(value.annotation().elements());
        elements.add(
            new Annotation.Element("lender", new Annotation.ClassValue(original.owner().type())));
        annotations.add(new Annotation(value.annotation().type(), elements, true));
      }
      parameters.add(new MethodInfo.Parameter(parameter.name(), parameter.type(), annotations));
    }
    return new MethodInfo(
        override.symbol(),
        override.flags(),
        override.result(),
        parameters,
        override.thrown(),
        override.annotations());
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
