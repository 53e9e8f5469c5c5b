package marcel.shell.session;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import marcel.compiler.host.MentionedNames;
import marcel.parser.Cst;
import marcel.semantic.ast.MethodDefinition;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.FieldInfo;
import marcel.semantic.symbol.FieldSymbol;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.MethodSignature;
import marcel.semantic.symbol.SymbolTable;
import marcel.semantic.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Adds to the session's memory what an input that has run leaves behind. */
final class StateUpdate {
  private final CompiledInput input;
  private final SessionState state;
  private final ClassSymbol script;
  private final Set<String> usedByFunctions = new HashSet<>();

  StateUpdate(CompiledInput input, SessionState state) {
    this.input = input;
    this.state = state;
    this.script = input.script().symbol();
  }

  void keepDefinitions() {
    Definitions definitions = state.definitions();
    input.lostImports().forEach(state.imports()::remove);
    input.replaced().forEach(definitions::removeFunction);
    for (Definition earlier : input.combined().carried()) {
      if (earlier.isFunction()) {
        definitions.removeFunction(earlier);
      }
    }
    for (Cst.Import clause : input.syntax().imports()) {
      String type = Imports.typeName(clause);
      if (type != null && !type.equals(Imports.root(clause))) {
        definitions.removeClass(type);
      }
      state.imports().add(clause);
    }
    for (Cst.Item item : input.syntax().items()) {
      if (item instanceof Cst.Function function) {
        usedByFunctions.addAll(keep(function, script.binaryName(), heading(function)).names());
      } else if (item instanceof Cst.ClassDeclaration type) {
        String prefix = script.packageName().isEmpty() ? "" : script.packageName() + ".";
        state.imports().removeType(type.name().text());
        keep(type, prefix + type.name().text(), heading(type));
      } else if (item instanceof Cst.Field field && TopLevel.isStatic(field)) {
        state.variables().remove(field.name().text());
        keep(field, script.binaryName(), heading(field));
      }
    }
  }

  private MentionedNames keep(Cst.Member member, String compiledIn, String heading) {
    MentionedNames mentions = MentionedNames.in(member);
    Excerpt excerpt = input.combined().origin(member.span());
    state.definitions().add(new Definition(member, excerpt, mentions, compiledIn, heading));
    return mentions;
  }

  /**
   * Gives the variables their types, but for those whose declarations the input did not reach.
   *
   * @param before the values before the input ran
   * @param hasFinished whether it ran to its end
   * @return the variables that the input's functions take for a type which they do not have
   */
  Set<String> keepVariables(Map<String, @Nullable Object> before, boolean hasFinished) {
    Variables variables = state.variables();
    Set<String> unreached = keepRefilled(before, hasFinished);
    Map<String, KnownType> known =
        input.analysis().index().knownScriptVariables(input.combined().source());
    for (Map.Entry<String, Type> declared :
        input.analysis().index().scriptVariables(input.combined().source()).entrySet()) {
      String name = declared.getKey();
      boolean isUsed = usedByFunctions.contains(name);
      if (!hasFinished && before.containsKey(name) && isUntouched(name, before.get(name))) {
        if (isUsed) {
          unreached.add(name);
        }
      } else if (isUsed || variables.hasVariable(name)) {
        variables.declare(
            name, declared.getValue(), Objects.requireNonNull(known.get(name)), isUsed);
        state.definitions().removeField(name);
      }
    }
    return unreached;
  }

  /** {@return the {@link RefilledVariables} whose assignments the input did not reach} */
  private Set<String> keepRefilled(Map<String, @Nullable Object> before, boolean hasFinished) {
    Set<String> unreached = new HashSet<>();
    Set<String> overwritten = TopLevel.overwrittenVariables(input.syntax().items());
    Map<String, KnownType> earlier = state.variables().knownTypes();
    for (Map.Entry<String, KnownType> assumed :
        input.analysis().declarations().environment().knownVariables().entrySet()) {
      String name = assumed.getKey();
      if (assumed.getValue().equals(earlier.get(name)) || !overwritten.contains(name)) {
        continue;
      }
      if (hasFinished || !isUntouched(name, before.get(name))) {
        state.variables().know(name, assumed.getValue());
      } else if (usedByFunctions.contains(name)) {
        unreached.add(name);
      }
    }
    return unreached;
  }

  @SuppressWarnings("ReferenceEquality") // Calling equals would run the user's code.
  private boolean isUntouched(String variable, @Nullable Object earlier) {
    return state.variables().getVariableOrNull(variable) == earlier;
  }

  private String heading(Cst.Function function) {
    StringJoiner parameters = new StringJoiner(", ", "(", ")");
    for (Cst.Parameter parameter : function.parameters()) {
      parameters.add(input.combined().source().text(parameter.span()));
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
      text.add(input.combined().source().text(parameter.span()));
    }
    return text.toString();
  }

  private String resultOf(Cst.Function function) {
    if (function.resultType() != null) {
      return input.combined().source().text(function.resultType().span()) + " ";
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

  private String heading(Cst.ClassDeclaration type) {
    String name = type.name().text() + typeParameters(type.typeParameters(), "");
    return switch (type.kind()) {
      case CLASS -> "class " + name;
      case INTERFACE -> "interface " + name;
      case ANNOTATION -> "@interface " + name;
      case ENUM -> "enum " + name;
      case EXTENSION ->
          "extension class "
              + name
              + (type.extended() == null
                  ? ""
                  : " for " + input.combined().source().text(type.extended().span()));
    };
  }

  private String heading(Cst.Field field) {
    String name = field.name().text();
    FieldSymbol symbol = new FieldSymbol(script, name);
    FieldInfo info = symbols().find(symbol);
    KnownType known = symbols().knownType(symbol);
    return "static " + (info == null ? "" : (known == null ? info.type() : known) + " ") + name;
  }

  private SymbolTable symbols() {
    return input.analysis().program().symbols();
  }
}
