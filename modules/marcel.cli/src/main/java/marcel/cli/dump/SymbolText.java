package marcel.cli.dump;

import static java.util.stream.Collectors.joining;

import java.util.Locale;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.FieldInfo;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.Flags;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.SymbolTable;

/** Shows the classes of a program's sources as declarations without bodies. */
final class SymbolText {
  private SymbolText() {}

  static String of(SymbolTable symbols) {
    StringBuilder out = new StringBuilder();
    for (ClassInfo type : symbols.sourceClasses()) {
      out.append(words(type.flags())).append(type.kind().name().toLowerCase(Locale.ROOT));
      out.append(' ').append(type.symbol().binaryName());
      if (type.superclass() != null) {
        out.append(" extends ").append(type.superclass().binaryName());
      }
      if (!type.interfaces().isEmpty()) {
        out.append(" implements ");
        out.append(type.interfaces().stream().map(ClassSymbol::binaryName).collect(joining(", ")));
      }
      out.append('\n');
      for (FieldInfo field : type.members().fields()) {
        out.append("  " + words(field.flags()) + field.type() + " " + field.name() + "\n");
      }
      for (MethodInfo method : type.members().methods()) {
        out.append("  " + words(method.flags()) + method.result() + " " + method.name());
        out.append(
            method.parameters().stream()
                .map(parameter -> parameter.type() + " " + parameter.name())
                .collect(joining(", ", "(", ")\n")));
      }
    }
    return out.toString();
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
