package marcel.semantic.index;

import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import marcel.semantic.lookup.CompiledForms;
import marcel.semantic.report.MethodWording;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.MethodSignature;
import marcel.semantic.symbol.SymbolTable;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.Known;

/** Writes a method as the source declares it, and not in its compiled form. */
public final class MethodHeaders {
  private MethodHeaders() {}

  /** {@return the declaration without its body} */
  public static String of(MethodInfo method, SymbolTable table) {
    MethodSignature known = signature(method, table);
    int first = CompiledForms.takesSelf(method) ? 1 : CompiledForms.hiddenByEnum(method);
    int count = method.parameters().size();
    List<String> parameters =
        MethodWording.parameters(
            method,
            method.parameters().subList(first, count),
            known.parameters().subList(first, count));
    String signature = MethodWording.name(method) + "(" + String.join(", ", parameters) + ")";
    String visibility =
        method.flags().has(Flag.PRIVATE)
            ? "private "
            : method.flags().has(Flag.PROTECTED) ? "protected " : "";
    if (method.symbol().isConstructor()) {
      return visibility + signature;
    }
    return visibility
        + (method.isStatic() && first == 0 ? "static " : "")
        + (CompiledForms.awaited(method) == null ? "fun " : "async fun ")
        + typeParameters(known.typeParameters(), " ")
        + result(method, table)
        + " "
        + (first == 0 ? "" : known.parameters().getFirst() + ".")
        + signature;
  }

  /** {@return the result type that the source would write; for an async function, its task's} */
  public static KnownType result(MethodInfo method, SymbolTable table) {
    KnownType result = signature(method, table).result();
    Type awaited = CompiledForms.awaited(method);
    if (awaited == null) {
      return Known.read(result);
    }
    return awaited.isReference()
            && result instanceof KnownType.OfClass task
            && !task.arguments().isEmpty()
        ? Known.read(task.arguments().getFirst())
        : KnownType.of(awaited);
  }

  private static MethodSignature signature(MethodInfo method, SymbolTable table) {
    return Objects.requireNonNullElseGet(
        table.signature(method.symbol()), () -> MethodSignature.of(method));
  }

  /** {@return what stands before an offered method's parenthesis, such as {@code <R> R map}} */
  public static String lead(Offer.Method method) {
    MethodSignature known = method.signature();
    return typeParameters(known.typeParameters(), " ")
        + (method.info().symbol().isConstructor() ? "" : known.result() + " ")
        + MethodWording.name(method.info());
  }

  /** {@return each parameter of an offered method} */
  public static List<String> parameters(Offer.Method method) {
    return MethodWording.parameters(
        method.info(), method.parameters(), method.signature().parameters());
  }

  /** {@return an offered method's result, name and parameters} */
  public static String of(Offer.Method method) {
    return lead(method) + "(" + String.join(", ", parameters(method)) + ")";
  }

  /** {@return type parameters as they are declared, and then {@code after}; nothing for none} */
  public static String typeParameters(List<KnownType.Variable> variables, String after) {
    StringJoiner text = new StringJoiner(", ", "<", ">" + after).setEmptyValue("");
    for (KnownType.Variable variable : variables) {
      List<KnownType> bounds = variable.bounds();
      boolean isFree = bounds.isEmpty() || bounds.equals(List.of(Known.OBJECT));
      text.add(variable.name() + (isFree ? "" : " extends " + KnownType.allOf(bounds)));
    }
    return text.toString();
  }
}
