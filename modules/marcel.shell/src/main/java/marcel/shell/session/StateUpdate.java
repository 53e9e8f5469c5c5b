package marcel.shell.session;

import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import marcel.compiler.host.MentionedNames;
import marcel.parser.Cst;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Adds to the session's memory what an input that has run leaves behind. */
final class StateUpdate {
  private final CompiledInput input;
  private final SessionState state;
  private final ClassSymbol script;
  private final Headings headings;
  private final Set<String> usedByFunctions = new HashSet<>();

  StateUpdate(CompiledInput input, SessionState state) {
    this.input = input;
    this.state = state;
    this.headings = new Headings(input);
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
        usedByFunctions.addAll(keep(function, script.binaryName(), headings.of(function)).names());
      } else if (item instanceof Cst.ClassDeclaration type) {
        String prefix = script.packageName().isEmpty() ? "" : script.packageName() + ".";
        state.imports().removeType(type.name().text());
        keep(type, prefix + type.name().text(), headings.of(type));
      } else if (item instanceof Cst.Field field && TopLevel.isStatic(field)) {
        state.variables().remove(field.name().text());
        keep(field, script.binaryName(), headings.of(field));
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
}
