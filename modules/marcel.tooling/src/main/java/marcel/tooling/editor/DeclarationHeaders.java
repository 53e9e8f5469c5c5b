package marcel.tooling.editor;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import marcel.semantic.index.MethodHeaders;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.FieldInfo;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.Flags;
import marcel.semantic.symbol.MethodInfo;

/** Writes the first line of a declaration. */
final class DeclarationHeaders {
  private DeclarationHeaders() {}

  static String of(Meaning meaning) {
    return switch (meaning) {
      case Meaning.OfVariable variable -> variable.type() + " " + variable.name();
      case Meaning.OfField(FieldInfo field) ->
          field.flags().has(Flag.ENUM_CONSTANT)
              ? field.owner().type() + "." + field.name()
              : modifiers(field.flags()) + field.type() + " " + field.name();
      case Meaning.OfMethod(MethodInfo method) -> MethodHeaders.of(method);
      case Meaning.OfClass(ClassInfo type) -> of(type);
    };
  }

  private static String of(ClassInfo type) {
    String name = fullName(type.symbol());
    String interfaces =
        type.interfaces().stream()
            .map(it -> it.type().toString())
            .collect(Collectors.joining(", "));
    ClassSymbol parent = type.superclass();
    return switch (type.kind()) {
      case ANNOTATION -> "@" + name;
      case ENUM -> "enum " + name + clause("implements", interfaces);
      case INTERFACE -> "interface " + name + clause("extends", interfaces);
      case CLASS ->
          modifiers(type.flags())
              + "class "
              + name
              + clause(
                  "extends",
                  parent == null || parent.type().equals(ClassType.OBJECT)
                      ? ""
                      : parent.type().toString())
              + clause("implements", interfaces);
    };
  }

  private static String clause(String keyword, String types) {
    return types.isEmpty() ? "" : " " + keyword + " " + types;
  }

  static String fullName(ClassSymbol type) {
    return type.binaryName().replace('$', '.');
  }

  private static String modifiers(Flags flags) {
    return Stream.of(Flag.PROTECTED, Flag.PRIVATE, Flag.STATIC, Flag.ABSTRACT, Flag.FINAL)
        .filter(flags::has)
        .map(flag -> flag.name().toLowerCase(Locale.ROOT) + " ")
        .collect(Collectors.joining());
  }
}
