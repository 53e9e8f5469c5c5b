package marcel.cli.dump;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassSignature;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.FieldInfo;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.Flags;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.MethodSignature;
import marcel.semantic.symbol.SymbolTable;
import org.jspecify.annotations.Nullable;

/** Shows the classes of a program's sources as declarations without bodies. */
final class SymbolText {
  private SymbolText() {}

  static String of(SymbolTable symbols) {
    StringBuilder out = new StringBuilder();
    for (ClassInfo type : symbols.sourceClasses()) {
      out.append(header(type, symbols.signature(type.symbol()))).append('\n');
      for (FieldInfo field : type.members().fields()) {
        KnownType known = symbols.knownType(field.symbol());
        out.append(
            "  "
                + words(field.flags())
                + (known == null ? field.type() : known)
                + " "
                + field.name()
                + "\n");
      }
      for (MethodInfo method : type.members().methods()) {
        // A bridge may have the key of the method that it calls.
        MethodSignature known =
            method.flags().has(Flag.BRIDGE) ? null : symbols.signature(method.symbol());
        out.append(
            "  " + header(method, known == null ? MethodSignature.of(method) : known) + "\n");
      }
    }
    return out.toString();
  }

  private static String header(ClassInfo type, @Nullable ClassSignature signature) {
    StringBuilder out = new StringBuilder(words(type.flags()));
    out.append(type.kind().name().toLowerCase(Locale.ROOT));
    out.append(' ').append(type.symbol().binaryName());
    out.append(signature == null ? "" : declared(signature.typeParameters(), ""));
    if (type.superclass() != null) {
      out.append(" extends ").append(supertype(type.superclass(), signature));
    }
    if (!type.interfaces().isEmpty()) {
      out.append(" implements ");
      out.append(
          type.interfaces().stream().map(it -> supertype(it, signature)).collect(joining(", ")));
    }
    return out.toString();
  }

  private static String supertype(ClassSymbol parent, @Nullable ClassSignature heir) {
    for (KnownType.OfClass type : heir == null ? List.<KnownType.OfClass>of() : heir.supertypes()) {
      if (type.symbol().equals(parent) && !type.arguments().isEmpty()) {
        return parent.binaryName()
            + type.arguments().stream().map(KnownType::toString).collect(joining(", ", "<", ">"));
      }
    }
    return parent.binaryName();
  }

  private static String header(MethodInfo method, MethodSignature known) {
    StringJoiner parameters = new StringJoiner(", ", "(", ")");
    for (int i = 0; i < method.parameters().size(); i++) {
      parameters.add(known.parameters().get(i) + " " + method.parameters().get(i).name());
    }
    return words(method.flags())
        + declared(known.typeParameters(), " ")
        + known.result()
        + " "
        + method.name()
        + parameters;
  }

  private static String declared(List<KnownType.Variable> variables, String after) {
    StringJoiner text = new StringJoiner(", ", "<", ">" + after).setEmptyValue("");
    for (KnownType.Variable variable : variables) {
      List<KnownType> bounds = variable.bounds();
      text.add(variable + (bounds.isEmpty() ? "" : " extends " + KnownType.allOf(bounds)));
    }
    return text.toString();
  }

  private static String words(Flags flags) {
    StringBuilder words = new StringBuilder();
    for (Flag flag : Flag.values()) {
      if (flags.has(flag)) {
        words.append(flag.name().toLowerCase(Locale.ROOT)).append(' ');
      }
    }
    return words.toString();
  }
}
