package marcel.shell.session;

import java.util.List;
import java.util.StringJoiner;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.MethodDefinition;
import marcel.semantic.symbol.FieldInfo;
import marcel.semantic.symbol.FieldSymbol;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.MethodSignature;
import marcel.semantic.symbol.SymbolTable;

/** Writes an input's definitions without their bodies, as {@code :list} shows them. */
record Headings(CompiledInput input) {
  String of(Cst.Function function) {
    StringJoiner parameters = new StringJoiner(", ", "(", ")");
    for (Cst.Parameter parameter : function.parameters()) {
      parameters.add(textOf(parameter.span()));
    }
    boolean isAsync = function.modifiers().has(Cst.ModifierKeyword.ASYNC);
    return (function.modifiers().has(Cst.ModifierKeyword.STATIC) ? "static " : "")
        + (isAsync ? "async fun " : "fun ")
        + typeParameters(function.typeParameters(), " ")
        + resultOf(function)
        + function.name().text()
        + parameters;
  }

  private String typeParameters(List<Cst.TypeParameter> parameters, String after) {
    StringJoiner text = new StringJoiner(", ", "<", ">" + after).setEmptyValue("");
    for (Cst.TypeParameter parameter : parameters) {
      text.add(textOf(parameter.span()));
    }
    return text.toString();
  }

  private String resultOf(Cst.Function function) {
    if (function.resultType() != null) {
      return textOf(function.resultType().span()) + " ";
    }
    for (MethodDefinition method : input.script().methods()) {
      MethodInfo info = method.info();
      if (method.span().equals(function.name().span())
          && info.name().equals(function.name().text())) {
        MethodSignature known = symbols().signature(info.symbol());
        return (known == null ? info.result() : known.result()) + " ";
      }
    }
    return "";
  }

  String of(Cst.ClassDeclaration type) {
    String name = type.name().text() + typeParameters(type.typeParameters(), "");
    return switch (type.kind()) {
      case CLASS -> "class " + name;
      case INTERFACE -> "interface " + name;
      case ANNOTATION -> "@interface " + name;
      case ENUM -> "enum " + name;
      case EXTENSION ->
          "extension class "
              + name
              + (type.extended() == null ? "" : " for " + textOf(type.extended().span()));
    };
  }

  String of(Cst.Field field) {
    String name = field.name().text();
    FieldSymbol symbol = new FieldSymbol(input.script().symbol(), name);
    FieldInfo info = symbols().find(symbol);
    KnownType known = symbols().knownType(symbol);
    return "static " + (info == null ? "" : (known == null ? info.type() : known) + " ") + name;
  }

  private SymbolTable symbols() {
    return input.analysis().program().symbols();
  }

  private String textOf(Span span) {
    return input.combined().source().text(span);
  }
}
