package marcel.semantic.check.calls;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.parser.reading.ForeignOperators;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Invalid;
import marcel.semantic.build.Code;
import marcel.semantic.check.Rules;
import marcel.semantic.overload.Applicability;
import marcel.semantic.overload.Argument;
import marcel.semantic.overload.CallDescriptions;
import marcel.semantic.overload.Candidate;
import marcel.semantic.overload.Match;
import marcel.semantic.overload.Resolution;
import marcel.semantic.report.Advice;
import marcel.semantic.report.ForeignNames;
import marcel.semantic.scope.Qualifier;
import marcel.semantic.scope.Scope;
import marcel.semantic.symbol.ArrayType;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.Known;
import marcel.semantic.types.Numbers;
import marcel.semantic.types.Visibility;
import org.jspecify.annotations.Nullable;

/** Explains a call, operator or member that did not resolve. */
final class CallErrors {

  private final Rules rules;
  private final CallDescriptions descriptions;

  CallErrors(Rules rules) {
    this.rules = rules;
    this.descriptions =
        new CallDescriptions(rules.hierarchy, rules.abstractMethods, rules.applicability);
  }

  /** Reports why there is no single choice among candidates that do exist. */
  Expression unresolved(Resolution resolution, Cst.Name name, List<Argument> arguments) {
    String given = CallDescriptions.describe(arguments);
    String quoted = "'" + name.text() + "'";
    List<Diagnostic.Hint> hints = new ArrayList<>();
    if (resolution instanceof Resolution.Ambiguous ambiguous) {
      for (Match match : ambiguous.matches()) {
        CallDescriptions.hint(
            hints,
            "it may be " + home(match.candidate()) + CallDescriptions.signature(match.candidate()));
      }
      hints.add(new Diagnostic.Help(wayToChoose(ambiguous.matches())));
      report(
          Problem.AMBIGUOUS,
          name.span(),
          "the call of " + quoted + " with " + given + " is ambiguous",
          hints);
    } else if (resolution instanceof Resolution.Missing missing && !anyInError(arguments)) {
      descriptions.explainEach(missing.nearMisses(), arguments, hints);

      report(
          Problem.WRONG_ARGUMENTS, name.span(), quoted + " cannot be called with " + given, hints);
    }
    return rules.expressions.abandon(arguments, new Invalid(name.span()));
  }

  /** {@return the type that the user knows a method by, with its dot} */
  private String home(Candidate candidate) {
    MethodInfo method = candidate.method();
    if (method.symbol().isConstructor() || method.owner().equals(rules.imports.script())) {
      return "";
    }
    return (candidate.origin() == Candidate.Origin.LIBRARY
            ? candidate.receiverType()
            : method.owner().type())
        + ".";
  }

  private static String wayToChoose(List<Match> matches) {
    Match first = matches.getFirst();
    if (first.candidate().isExtension() && first.targets().equals(matches.get(1).targets())) {
      MethodInfo method = first.candidate().method();
      return "call one through its class, as in '"
          + method.owner().type()
          + "."
          + method.name()
          + "(receiver)'";
    }
    boolean casting = first.phase() == Applicability.Phase.CASTING;
    return "choose one with a cast: give "
        + (casting ? "the Object" : "an argument")
        + " its type with 'as'";
  }

  Expression noMethod(Qualifier owner, Cst.Name name, List<Argument> arguments, Scope scope) {
    List<Candidate> candidates = rules.candidates.all(owner, name.text(), scope);
    Expression unusable = unusable(owner, name, arguments, scope);
    if (unusable == null && !candidates.isEmpty()) {
      return unresolved(new Resolution.Missing(candidates), name, arguments);
    }
    if (unusable != null) {
      return rules.expressions.abandon(arguments, unusable);
    }
    String help = Advice.aboutSequence(owner.type(), name.text());
    help = help == null ? callable(owner, name, scope) : help;
    String renamed = ForeignNames.sequenceMethod(name.text());
    if (help == null && renamed != null && !rules.candidates.all(owner, renamed, scope).isEmpty()) {
      help = "write '" + renamed + "'";
    }
    Supplier<List<String>> known =
        help == null ? () -> rules.candidates.names(owner, scope) : List::of;
    return rules.expressions.abandon(arguments, noMember(owner, "method", name, known, help));
  }

  Expression noFunction(
      Cst.Name name, List<Candidate> tried, List<Argument> arguments, Scope scope) {
    Span span = name.span();
    if (rules.staticImports.isBroken(name.text())) {
      return rules.expressions.abandon(arguments, new Invalid(span));
    }

    for (Qualifier owner : rules.names.implicit(span, scope)) {
      Expression unusable =
          rules.incomplete.affect(owner.type())
              ? new Invalid(span)
              : unusable(owner, name, arguments, scope);
      if (unusable != null) {
        return rules.expressions.abandon(arguments, unusable);
      }
    }
    if (!tried.isEmpty()) {
      return unresolved(new Resolution.Missing(tried), name, arguments);
    }
    if (name.text().equals("await")) {
      if (!anyInError(arguments)) {
        rules.report.error(
            Problem.INVALID_ASYNC, span, "'await' needs an async block or function around it");
      }
      return rules.expressions.abandon(arguments, new Invalid(span));
    }
    String help = null;
    if (rules.types.exists(new Cst.QualifiedName(List.of(name), span), scope.user())) {
      help = "an object is created with 'new " + name.text() + "(…)'";
    }
    help = help == null ? helpWithUnknown(name.text()) : help;
    rules.report.unknown(
        Problem.UNKNOWN_FUNCTION,
        name,
        "unknown function '" + name.text() + "'",
        help == null ? () -> functionNames(span, scope) : List::of,
        helps(help));
    return rules.expressions.abandon(arguments, new Invalid(span));
  }

  private List<String> functionNames(Span span, Scope scope) {
    List<String> names = new ArrayList<>(List.of("print", "println"));
    for (Qualifier owner : rules.names.implicit(span, scope)) {
      names.addAll(rules.candidates.names(owner, scope));
    }
    Qualifier delegate = rules.names.delegate(span, scope);
    if (delegate != null) {
      names.addAll(rules.candidates.names(delegate, scope));
    }
    return names;
  }

  /** Reports {@code a and b}, which parses as {@code a(and(b))}; null for any other call. */
  @Nullable Expression foreignOperator(Cst.Call node, Scope scope) {
    if (node.arguments().size() != 1
        || !(node.arguments().getFirst().value() instanceof Cst.Call word)
        || word.receiver() != null
        || word.span().end() != node.span().end()) {
      return null;
    }
    String help = ForeignOperators.advice(word.name().text());
    if (help == null || rules.calls.hasFunction(word.name(), scope)) {
      return null;
    }
    for (Qualifier owner : rules.names.implicit(word.span(), scope)) {
      if (owner.isDynamic(rules.hierarchy) || rules.incomplete.affect(owner.type())) {
        return null;
      }
    }
    return rules.report.fail(
        Problem.UNKNOWN_FUNCTION,
        word.name().span(),
        "'" + word.name().text() + "' is neither an operator nor a function",
        help);
  }

  private @Nullable String helpWithUnknown(String function) {
    ClassSymbol script = rules.imports.script();
    if (script != null && !rules.members.methods(script.type(), function).isEmpty()) {
      return "a class sees nothing of the script around it; move '" + function + "' into a class";
    }
    if (!rules.members.methods(ClassType.of("java.lang.Math"), function).isEmpty()) {
      return "write 'Math." + function + "', or add 'import static java.lang.Math.*'";
    }
    return ForeignNames.function(function);
  }

  /** Reports a method that would fit, were it not hidden or in need of an instance; else null. */
  private @Nullable Expression unusable(
      Qualifier owner, Cst.Name name, List<Argument> arguments, Scope scope) {
    String quoted = "'" + name.text() + "'";
    for (MethodInfo method : rules.members.methods(Numbers.boxed(owner.type()), name.text())) {
      if (rules.applicability.match(Candidate.member(method), arguments) == null) {
        continue;
      }
      if (!rules.candidates.isAccessible(method.owner(), method.flags(), owner, scope)) {
        return rules.report.fail(
            Problem.INACCESSIBLE,
            name.span(),
            quoted + " of " + method.owner().type() + " is " + Visibility.of(method.flags()));
      }
      if (owner instanceof Qualifier.Static && !method.isStatic()) {
        return rules.names.implicit(name.span(), scope).contains(owner)
            ? rules.names.noInstance(quoted, name.span(), scope)
            : rules.report.fail(
                Problem.NO_INSTANCE,
                name.span(),
                quoted + " belongs to each " + owner.type() + ", not to the type");
      }
    }
    return null;
  }

  private @Nullable String callable(Qualifier owner, Cst.Name name, Scope scope) {
    return rules.names.readIfProperty(owner, name, scope) == null
        ? null
        : "'" + name.text() + "' is a property: leave out the parentheses";
  }

  Expression noMember(
      Qualifier owner,
      String what,
      Cst.Name name,
      Supplier<List<String>> known,
      @Nullable String help) {
    Type type = owner.type();
    Expression value = owner instanceof Qualifier.Value receiver ? receiver.value() : null;
    ClassSymbol missing = rules.hierarchy.missingSupertype(type);
    String message =
        (value == null ? type : shown(value)) + " has no " + what + " '" + name.text() + "'";
    if (missing != null) {
      rules.report.error(
          Problem.UNREADABLE_CLASS,
          name.span(),
          message + " that can be seen: " + missing + " is not on the class path");
    } else if (!rules.incomplete.affect(type)) {
      rules.report.unknown(
          Problem.UNKNOWN_MEMBER,
          name,
          message,
          known,
          helps(help != null ? help : value == null ? Advice.aboutReceiver(type) : advice(value)));
    }
    return new Invalid(name.span());
  }

  /** The elements of {@code new ArrayList()} are not worth a word. */
  private Object shown(Expression value) {
    return rules.known.of(value) instanceof KnownType.OfClass named
            && named.arguments().stream().allMatch(Known.ANY::equals)
        ? named.erasure()
        : rules.known.of(value);
  }

  private @Nullable String advice(Expression value) {
    String missing = rules.missingTypeArguments.advice(value);
    return missing != null ? missing : Advice.aboutReceiver(value.type());
  }

  /** Reports an operator that its operands do not define; {@code method} would define it. */
  Expression operator(
      String symbol,
      @Nullable String method,
      Expression first,
      List<Argument> others,
      Span span,
      Scope scope) {
    Type left = first.type();
    rules.expressions.abandon(others, new Invalid(span));
    if (anyInError(others) || rules.incomplete.affect(left)) {
      return new Invalid(span);
    }
    StringBuilder operands = new StringBuilder().append(shown(first));
    String advice =
        left instanceof ArrayType && method != null
            ? Advice.aboutSequence(left, method)
            : advice(first);
    for (int i = 0; i < others.size(); i++) {
      operands
          .append(i == others.size() - 1 ? " and " : ", ")
          .append(CallDescriptions.describe(others.get(i).operand()));
      Expression other = others.get(i).operand().checked();
      if (advice == null && other != null) {
        advice = advice(other);
      }
    }
    if (advice == null && Primitive.unboxed(left) == Primitive.CHAR && !others.isEmpty()) {
      advice = CallDescriptions.aboutCharacter(others.getLast().operand());
    }
    List<Diagnostic.Hint> hints = new ArrayList<>();
    if (advice != null) {
      hints.add(new Diagnostic.Help(advice));
    } else if (method != null && left instanceof ClassType) {
      Qualifier owner = new Qualifier.Value(Code.zero(left, span));
      descriptions.explainEach(rules.candidates.all(owner, method, scope), others, hints);
      if (hints.isEmpty()) {
        hints.add(
            new Diagnostic.Help("a method or extension named '" + method + "' would define it"));
      }
    }
    report(
        Problem.UNDEFINED_OPERATOR, span, "'" + symbol + "' is not defined for " + operands, hints);
    return new Invalid(span);
  }

  private boolean anyInError(List<Argument> arguments) {
    return arguments.stream()
        .map(argument -> argument.operand().type())
        .anyMatch(type -> type == PseudoType.ERROR || rules.incomplete.affect(type));
  }

  private static Diagnostic.Hint[] helps(@Nullable String help) {
    return help == null
        ? new Diagnostic.Hint[0]
        : new Diagnostic.Hint[] {new Diagnostic.Help(help)};
  }

  private void report(Problem problem, Span span, String message, List<Diagnostic.Hint> hints) {
    rules.report.error(problem, span, message, hints.toArray(new Diagnostic.Hint[0]));
  }
}
