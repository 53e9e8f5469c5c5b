package marcel.semantic;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Objects;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.FieldInfo;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.MethodSignature;
import marcel.semantic.symbol.Nullness;
import marcel.semantic.symbol.SymbolTable;

/** Shows a member's types with ? for "may be null", ! for "never null", and nothing for unknown. */
final class Marks {
  private Marks() {}

  /** The field of that name, or else the first such method. */
  static String of(SymbolTable table, String owner, String member) {
    ClassInfo type = Stages.classInfo(table, owner);
    FieldInfo field = type.members().field(member);
    if (field != null) {
      return show(
          Objects.requireNonNullElse(table.knownType(field.symbol()), KnownType.of(field.type())));
    }
    String[] parts = member.split("/", -1);
    MethodInfo method =
        type.members().methods(parts[0]).stream()
            .filter(each -> parts.length == 1 || parts[1].equals("" + each.parameters().size()))
            .map(each -> table.find(each.symbol()))
            .filter(Objects::nonNull)
            .findFirst()
            .orElseThrow();
    MethodSignature signature =
        Objects.requireNonNullElse(table.signature(method.symbol()), MethodSignature.of(method));
    return declared(signature.typeParameters())
        + "("
        + show(signature.parameters())
        + ") "
        + show(signature.result());
  }

  static String declared(List<KnownType.Variable> variables) {
    return variables.isEmpty()
        ? ""
        : variables.stream()
            .map(variable -> variable.name() + mark(variable.boundNullness()))
            .collect(joining(", ", "<", ">"));
  }

  static String show(List<? extends KnownType> types) {
    return types.stream().map(Marks::show).collect(joining(", "));
  }

  private static String show(KnownType type) {
    return switch (type) {
      case KnownType.OfClass named ->
          (named.outer() == null ? "" : show(named.outer()) + ":")
              + named.erasure()
              + (named.arguments().isEmpty() ? "" : "<" + show(named.arguments()) + ">")
              + mark(type.nullness());
      case KnownType.OfArray array -> show(array.element()) + "[]" + mark(type.nullness());
      case KnownType.Variable variable -> variable.name() + mark(type.nullness());
      case KnownType.Unknown unknown when unknown.lower() != null -> "-" + show(unknown.lower());
      case KnownType.Unknown unknown -> unknown.upper() == null ? "*" : "+" + show(unknown.upper());
      case KnownType.Plain _, KnownType.Intersection _ -> type.toString();
    };
  }

  private static String mark(Nullness nullness) {
    return switch (nullness) {
      case NULLABLE -> "?";
      case NON_NULL -> "!";
      case UNKNOWN -> "";
    };
  }
}
