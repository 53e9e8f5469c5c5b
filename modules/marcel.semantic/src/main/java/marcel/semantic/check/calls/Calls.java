package marcel.semantic.check.calls;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Invalid;
import marcel.semantic.build.Code;
import marcel.semantic.check.Rules;
import marcel.semantic.flow.nullness.SourceForms;
import marcel.semantic.lookup.Releases;
import marcel.semantic.mistakes.AssignedArguments;
import marcel.semantic.mistakes.DynamicSequences;
import marcel.semantic.mistakes.TextHabits;
import marcel.semantic.overload.Argument;
import marcel.semantic.overload.Candidate;
import marcel.semantic.overload.Operand;
import marcel.semantic.overload.Reading;
import marcel.semantic.overload.Resolution;
import marcel.semantic.scope.Expected;
import marcel.semantic.scope.Qualifier;
import marcel.semantic.scope.Scope;
import marcel.semantic.symbol.ArrayType;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Known;
import marcel.semantic.types.Numbers;
import org.jspecify.annotations.Nullable;

/** Calls: their arguments, and the methods of a receiver. {@link BareCalls} has those with none. */
final class Calls {
  private final Rules rules;

  Calls(Rules rules) {
    this.rules = rules;
  }

  Expression check(Cst.Call node, Scope scope, Expected expected) {
    if (node.safe() && node.receiver() != null) {
      return rules.names.through(
          node.receiver(),
          true,
          scope,
          owner -> finish(on(owner, node, scope), node, scope, expected));
    }
    return finish(read(node, scope), node, scope, expected);
  }

  /** {@return a call that waits for its target, if it can; null if it has a target of its own} */
  @Nullable Operand open(Cst.Call node, Scope scope) {
    return node.safe() || node.cast() != null
        ? null
        : WaitingCalls.operand(read(node, scope), node, scope, rules);
  }

  private Expression finish(Reading call, Cst.Call node, Scope scope, Expected expected) {
    if (node.cast() == null) {
      return call.finish(expected);
    }
    KnownType type = rules.written.valueType(node.cast(), scope.types());
    Expression value = call.finish(Expected.target(type));
    rules.forms.add(new SourceForms.Converted(value.span(), Numbers.boxed(type.erasure())));
    return rules.stated(
        rules.known.asWritten(rules.targets.cast(value, type.erasure(), node.span()), type), type);
  }

  private Reading read(Cst.Call node, Scope scope) {
    Expression foreign = rules.calls.errors.foreignOperator(node, scope);
    if (foreign != null) {
      return new Reading.Accepted(foreign);
    }
    if (node.receiver() == null) {
      return rules.calls.bare.read(node, scope);
    }
    if (!(node.receiver() instanceof Cst.Call || node.receiver() instanceof Cst.New)) {
      return on(rules.names.qualifier(node.receiver(), scope), node, scope);
    }
    Operand receiver = rules.expressions.open(node.receiver(), scope);
    if (receiver instanceof Operand.Waiting waiting
        && givesItsReceiver(waiting.type(), node.name(), scope)) {
      return new Reading.Waiting(
          new Operand.Waiting(
              waiting.type(),
              false,
              target -> {
                Expression first =
                    waiting.finish(Expected.target(waiting.type(), Known.hint(target.knownType())));
                return on(new Qualifier.Value(first), node, scope).finish(target);
              },
              node.name().span()));
    }
    return on(new Qualifier.Value(rules.expressions.alone(receiver)), node, scope);
  }

  /**
   * {@return whether every method of this name gives its receiver's own type} A target then passes
   * to the receiver, as in {@code sales.sort(Comparator.comparing { it.region }.reversed())}.
   */
  private boolean givesItsReceiver(Type receiver, Cst.Name name, Scope scope) {
    List<Candidate> candidates =
        rules.candidates.all(new Qualifier.Value(Code.sample(receiver)), name.text(), scope);
    for (Candidate candidate : candidates) {
      MethodInfo method = candidate.method();
      if (method.isStatic()
          || !method.result().equals(receiver)
          || !rules
              .generics
              .signature(method)
              .result()
              .equals(rules.generics.ownType(method.owner()))) {
        return false;
      }
    }
    return !candidates.isEmpty();
  }

  List<Argument> arguments(List<Cst.Argument> nodes, Cst.@Nullable Lambda trailing, Scope scope) {
    List<Argument> arguments = new ArrayList<>(nodes.size() + 1);
    boolean named = false;
    for (Cst.Argument node : nodes) {
      Operand operand = rules.expressions.prepare(node.value(), scope);
      if (named && node.name() == null) {
        // The parser has reported the order.
        operand = new Operand.Value(new Invalid(node.span()));
      }
      named |= node.name() != null;
      arguments.add(new Argument(operand, node.name(), false));
    }
    if (trailing != null) {
      arguments.add(new Argument(rules.expressions.prepare(trailing, scope), null, true));
    }
    return arguments;
  }

  private Reading on(Qualifier owner, Cst.Call node, Scope scope) {
    DynamicSequences.check(owner, node, scope, rules);
    List<Argument> arguments = arguments(node.arguments(), node.trailing(), scope);
    AssignedArguments.check(
        node.arguments(),
        () -> rules.candidates.all(owner, node.name().text(), scope),
        scope,
        rules);
    Reading call = on(owner, node.name(), arguments, scope);
    if (!(call instanceof Reading.Refused)) {
      TextHabits.checkFormat(owner, node.name(), scope, rules);
    }
    return call;
  }

  Reading on(Qualifier owner, Cst.Name name, List<Argument> written, Scope scope) {
    Reading call =
        rules.second.read(
            rules.calls.overloads.receiverOfOnlyMethod(owner, name, written, scope),
            written,
            scope,
            (receiver, arguments, seen) ->
                method(
                    receiver,
                    name,
                    arguments,
                    seen,
                    () -> rules.calls.errors.noMethod(receiver, name, arguments, seen)));
    boolean hasMethod =
        !(call instanceof Reading.Refused)
            || !rules.candidates.all(owner, name.text(), scope.seeing(Releases.LATEST)).isEmpty();
    Reading held =
        hasMethod
            ? null
            : ofHeldLambda(rules.names.readIfProperty(owner, name, scope), name, written, scope);
    return held != null ? held : call;
  }

  /**
   * {@return {@code f(x)}, where f is a variable or field that holds a lambda; null for any other}
   */
  @Nullable Reading ofHeldLambda(
      @Nullable Expression value, Cst.Name name, List<Argument> arguments, Scope scope) {
    if (value != null && value.type() == PseudoType.ERROR) {
      return new Reading.Accepted(rules.expressions.abandon(arguments, value));
    }
    Expression lambda =
        value == null
            ? null
            : rules.second.valueThat(value, type -> rules.abstractMethods.functional(type) != null);
    MethodInfo method = lambda == null ? null : rules.abstractMethods.functional(lambda.type());
    if (lambda == null || method == null) {
      return null;
    }
    // The name stands for the variable, so the method gets none of its text.
    Span after = new Span(name.span().end(), name.span().end());
    return on(
        new Qualifier.Value(lambda),
        new Cst.Name(method.name(), after),
        arguments.isEmpty() && HeldLambdas.mayOmitArgument(lambda, rules)
            ? List.of(Argument.of(new Operand.Value(Code.constant(null, after))))
            : arguments,
        scope);
  }

  /** {@return the call of a method; {@code ifMissing} would report that none fits} */
  Reading method(
      Qualifier owner,
      Cst.Name name,
      List<Argument> arguments,
      Scope scope,
      Supplier<Expression> ifMissing) {
    if (owner instanceof Qualifier.Value receiver) {
      if (Code.isAbsent(receiver.value())) {
        return new Reading.Accepted(rules.expressions.abandon(arguments, receiver.value()));
      }
      if (receiver.type() instanceof ArrayType
          && name.text().equals("clone")
          && arguments.isEmpty()) {
        return new Reading.Accepted(
            rules.known.sameAs(Code.cloneOf(receiver.value(), name.span()), receiver.value()));
      }
    }
    Reading call =
        among(rules.candidates.all(owner, name.text(), scope), owner, name, arguments, scope);
    Qualifier other = call == null && scope.release() > Releases.FIRST ? otherFiles(owner) : null;
    if (other != null) {
      call = among(rules.candidates.all(other, name.text(), scope), other, name, arguments, scope);
    }
    if (call != null) {
      return call;
    }
    return owner instanceof Qualifier.Value receiver && owner.isDynamic(rules.hierarchy)
        ? new Reading.Accepted(rules.calls.dynamic.invokeMethod(receiver.value(), name, arguments))
        : new Reading.Refused(ifMissing);
  }

  /**
   * The library and the JDK each have a class named Files. What one lacks is tried on the other.
   */
  private static @Nullable Qualifier otherFiles(Qualifier owner) {
    if (!(owner instanceof Qualifier.Static(Type type))) {
      return null;
    }
    return type.equals(CoreTypes.FILES)
        ? new Qualifier.Static(CoreTypes.JAVA_FILES)
        : type.equals(CoreTypes.JAVA_FILES) ? new Qualifier.Static(CoreTypes.FILES) : null;
  }

  /** {@return the call of the best candidate; null if none applies, so that others may be tried} */
  @Nullable Reading among(
      List<Candidate> candidates,
      Qualifier owner,
      Cst.Name name,
      List<Argument> arguments,
      Scope scope) {
    Resolution resolution = rules.overloads.resolve(candidates, arguments, owner.type());
    if (resolution instanceof Resolution.Found found) {
      rules.report.refer(name.span(), found.match().candidate().method().symbol());
      return rules.calls.overloads.read(found.match(), candidates, owner, arguments, name, scope);
    }
    return resolution instanceof Resolution.Missing
        ? null
        : new Reading.Refused(() -> rules.calls.errors.unresolved(resolution, name, arguments));
  }
}
