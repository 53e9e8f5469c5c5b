package marcel.semantic.inheritance;

import java.util.List;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.parser.Cst;
import marcel.semantic.report.MethodWording;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.MethodInfo;

/** Words what is wrong with one class's overrides, as far as their parameters show it. */
record OverrideMistakes(Heir heir, InheritedMembers members) {
  void overridesNothing(Cst.Name name) {
    String message = "'" + name.text() + "' overrides nothing";
    List<MethodInfo> namesakes = overridable(members.all(heir.type(), name.text()));
    if (!namesakes.isEmpty()) {
      String help =
          "its parameters differ from those of " + MethodWording.withOwner(namesakes.getFirst());
      heir.report()
          .unknown(Problem.INVALID_OVERRIDE, name, message, List::of, new Diagnostic.Help(help));
      return;
    }
    heir.report()
        .unknown(
            Problem.INVALID_OVERRIDE,
            name,
            message,
            () ->
                overridable(members.allMethods(heir.type())).stream()
                    .map(MethodInfo::name)
                    .toList());
  }

  private List<MethodInfo> overridable(List<MethodInfo> methods) {
    return methods.stream()
        .filter(method -> heir.inherits(method) && AbstractMethods.isVirtual(method))
        .toList();
  }

  void onlyOverloads(Heir.Method function, MethodInfo inherited) {
    heir.report()
        .warn(
            Problem.LIKELY_MISTAKE,
            function.name().span(),
            "'" + inherited.name() + "' only overloads " + MethodWording.withOwner(inherited),
            List.of(
                function.saysOverride()
                    ? new Diagnostic.Help(
                        "'override' names the interface's method here; to override this one too, add a function with its parameters")
                    : new Diagnostic.Fix(
                        "to override it, add 'override'", function.start(), "override ")));
  }

  void narrowedTwice(Heir.Method second, MethodInfo inherited) {
    heir.report()
        .fail(
            Problem.AMBIGUOUS,
            second.name().span(),
            "two functions '"
                + inherited.name()
                + "' could implement "
                + MethodWording.withOwner(inherited),
            "mark just one of them 'override'");
  }

  void rivals(MethodInfo first, MethodInfo second, MethodInfo wanted) {
    heir.report()
        .fail(
            Problem.AMBIGUOUS,
            heir.span(),
            "both "
                + MethodWording.withOwner(first)
                + " and "
                + MethodWording.withOwner(second)
                + " could implement "
                + MethodWording.withOwner(wanted),
            "choose with a function of its own");
  }

  void cannotImplement(MethodInfo method, String reason, MethodInfo wanted) {
    heir.report()
        .error(
            Problem.INVALID_OVERRIDE,
            heir.span(),
            MethodWording.withOwner(method)
                + " "
                + reason
                + ", so it cannot implement "
                + MethodWording.withOwner(wanted)
                + " in "
                + heir.type());
  }

  void inheritsBoth(MethodInfo first, MethodInfo second) {
    heir.report()
        .fail(
            Problem.INVALID_OVERRIDE,
            heir.span(),
            both(heir.type(), first, second),
            "choose with a function of its own, which may call '"
                + first.owner().type()
                + ".super."
                + first.name()
                + "(…)'");
  }

  static String both(ClassType type, MethodInfo first, MethodInfo second) {
    return type
        + " inherits both "
        + MethodWording.withOwner(first)
        + " and "
        + MethodWording.withOwner(second);
  }
}
