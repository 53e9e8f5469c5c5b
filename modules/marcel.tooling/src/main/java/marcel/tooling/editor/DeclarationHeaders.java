package marcel.tooling.editor;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import marcel.semantic.index.MethodHeaders;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassSignature;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.FieldInfo;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.Flags;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.SymbolTable;

/** Writes the first line of a declaration. */
final class DeclarationHeaders {
  private DeclarationHeaders() {}

  static String of(Meaning meaning, SymbolTable table) {
    return switch (meaning) {
      case Meaning.OfVariable variable -> variable.type() + " " + variable.name();
      case Meaning.OfLabel label -> label.name() + ":";
      case Meaning.OfTypeParameter parameter -> "<" + parameter.declaration() + ">";
      case Meaning.OfField(FieldInfo field) ->
          field.flags().has(Flag.ENUM_CONSTANT)
              ? field.owner().type() + "." + field.name()
              : modifiers(field.flags()) + typeOf(field, table) + " " + field.name();
      case Meaning.OfMethod(MethodInfo method) -> MethodHeaders.of(method, table);
      case Meaning.OfClass(ClassInfo type) -> of(type, table);
    };
  }

  /** {@return the type that stands before the name in its declaration, or could} */
  static Optional<KnownType> typeOf(Meaning meaning, SymbolTable table) {
    return switch (meaning) {
      case Meaning.OfVariable variable -> Optional.of(variable.type());
      case Meaning.OfField(FieldInfo field) -> Optional.of(typeOf(field, table));
      case Meaning.OfMethod(MethodInfo method) ->
          meaning.isConstructor()
              ? Optional.empty()
              : Optional.of(MethodHeaders.result(method, table));
      case Meaning.OfClass _, Meaning.OfTypeParameter _, Meaning.OfLabel _ -> Optional.empty();
    };
  }

  private static KnownType typeOf(FieldInfo field, SymbolTable table) {
    return Objects.requireNonNullElse(table.knownType(field.symbol()), KnownType.of(field.type()));
  }

  private static String of(ClassInfo type, SymbolTable table) {
    ClassSignature signature =
        Objects.requireNonNullElse(
            table.signature(type.symbol()), new ClassSignature(List.of(), List.of()));
    String name =
        fullName(type.symbol()) + MethodHeaders.typeParameters(signature.typeParameters(), "");
    String interfaces =
        type.interfaces().stream()
            .map(it -> supertype(it, signature))
            .collect(Collectors.joining(", "));
    ClassSymbol parent = type.superclass();
    return switch (type.kind()) {
      case ANNOTATION -> "@" + name;
      case ENUM -> "enum " + name + clause("implements", interfaces);
      case INTERFACE ->
          (type.flags().has(Flag.SEALED) ? "sealed interface " : "interface ")
              + name
              + clause("extends", interfaces);
      case CLASS ->
          modifiers(type.flags())
              + "class "
              + name
              + clause(
                  "extends",
                  parent == null || parent.type().equals(ClassType.OBJECT)
                      ? ""
                      : supertype(parent, signature))
              + clause("implements", interfaces);
    };
  }

  private static String supertype(ClassSymbol parent, ClassSignature heir) {
    return heir.supertypes().stream()
        .filter(type -> type.symbol().equals(parent))
        .findFirst()
        .orElse(KnownType.ofClass(parent, List.of()))
        .toString();
  }

  private static String clause(String keyword, String types) {
    return types.isEmpty() ? "" : " " + keyword + " " + types;
  }

  static String fullName(ClassSymbol type) {
    return type.binaryName().replace('$', '.');
  }

  private static String modifiers(Flags flags) {
    return Stream.of(
            Flag.PROTECTED,
            Flag.PRIVATE,
            Flag.STATIC,
            Flag.SEALED,
            Flag.ABSTRACT,
            Flag.FINAL,
            Flag.TRANSIENT,
            Flag.VOLATILE)
        .filter(flags::has)
        .map(flag -> flag.name().toLowerCase(Locale.ROOT) + " ")
        .collect(Collectors.joining());
  }
}
