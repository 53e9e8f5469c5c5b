package marcel.semantic.check.calls;

import java.util.ArrayList;
import java.util.List;
import marcel.parser.Cst;
import marcel.semantic.check.Rules;
import marcel.semantic.lookup.CompiledForms;
import marcel.semantic.mistakes.AssignedArguments;
import marcel.semantic.overload.Argument;
import marcel.semantic.overload.Candidate;
import marcel.semantic.overload.Reading;
import marcel.semantic.overload.Resolution;
import marcel.semantic.scope.Qualifier;
import marcel.semantic.scope.Scope;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CoreTypes;
import org.jspecify.annotations.Nullable;

/**
 * Calls with no receiver, such as {@code greet(name)}. The name is looked for in the classes around
 * the call, the static imports and the delegate, and last among the variables that hold lambdas.
 */
final class BareCalls {
  private final Rules rules;

  BareCalls(Rules rules) {
    this.rules = rules;
  }

  Reading read(Cst.Call node, Scope scope) {
    List<Argument> written =
        rules.calls.written.arguments(node.arguments(), node.trailing(), scope);
    AssignedArguments.check(
        node.arguments(), () -> functionsNamed(node.name(), scope), scope, rules);
    Reading call =
        rules.second.read(
            new Qualifier.Static(scope.user().type()),
            written,
            scope,
            (_, arguments, seen) -> read(node, arguments, seen));
    for (Qualifier owner :
        call instanceof Reading.Refused
            ? rules.names.implicitAsKnown(node.name().span(), scope)
            : List.<Qualifier>of()) {
      Reading onKnown =
          rules.second.read(
              owner,
              written,
              scope,
              (receiver, arguments, seen) ->
                  rules.calls.written.method(receiver, node.name(), arguments, seen, call::finish));
      if (!(onKnown instanceof Reading.Refused)) {
        return onKnown;
      }
    }
    Reading held =
        call instanceof Reading.Refused
            ? rules.calls.written.ofHeldLambda(
                rules.names.readIfValue(node.name(), scope), node.name(), written, scope)
            : null;
    return held != null ? held : call;
  }

  private Reading read(Cst.Call node, List<Argument> arguments, Scope scope) {
    Cst.Name name = node.name();
    List<Candidate> tried = new ArrayList<>();
    List<Qualifier> imported = rules.staticImports.owners(name.text());
    for (Qualifier owner : owners(name, imported, scope)) {
      List<Candidate> candidates = candidatesIn(owner, name.text(), scope);
      if (imported.size() > 1
          && imported.contains(owner)
          && hasBetterImport(owner, imported, name, arguments, scope)) {
        continue;
      }
      Reading call = rules.calls.written.among(candidates, owner, name, arguments, scope);
      if (call != null) {
        return call;
      }
      tried.addAll(candidates);
    }
    Qualifier delegate = rules.names.delegate(name.span(), scope);
    for (Qualifier owner : fallbacks(delegate, name.text(), scope)) {
      List<Candidate> candidates = rules.candidates.all(owner, name.text(), scope);
      Reading call = rules.calls.written.among(candidates, owner, name, arguments, scope);
      if (call != null) {
        return owner.type().equals(CoreTypes.THREADMILL) && !(call instanceof Reading.Refused)
            ? new Reading.Accepted(rules.calls.async.awaited(call.finish(), node))
            : call;
      }
      tried.addAll(tried.isEmpty() ? candidates : List.of());
    }
    if (name.text().equals("cast") && node.cast() != null && arguments.size() == 1) {
      return new Reading.Accepted(rules.expressions.alone(arguments.getFirst().operand()));
    }
    return delegate instanceof Qualifier.Value dynamic && dynamic.isDynamic(rules.hierarchy)
        ? new Reading.Accepted(rules.calls.dynamic.invokeMethod(dynamic.value(), name, arguments))
        : new Reading.Refused(() -> rules.calls.errors.noFunction(name, tried, arguments, scope));
  }

  /** The static imports of a name overload each other. Of equal signatures, the first counts. */
  private boolean hasBetterImport(
      Qualifier owner,
      List<Qualifier> imported,
      Cst.Name name,
      List<Argument> arguments,
      Scope scope) {
    List<Candidate> all = new ArrayList<>();
    for (Qualifier other : imported) {
      for (Candidate candidate : candidatesIn(other, name.text(), scope)) {
        List<Type> parameters = candidate.method().parameterTypes();
        if (all.stream()
            .noneMatch(earlier -> earlier.method().parameterTypes().equals(parameters))) {
          all.add(candidate);
        }
      }
    }
    return rules.overloads.resolve(all, arguments, owner.type()) instanceof Resolution.Found best
        && !candidatesIn(owner, name.text(), scope).contains(best.match().candidate());
  }

  /** {@return whether a call by this name alone would find any candidate} */
  boolean hasFunction(Cst.Name name, Scope scope) {
    return !functionsNamed(name, scope).isEmpty();
  }

  private List<Candidate> functionsNamed(Cst.Name name, Scope scope) {
    List<Candidate> all = new ArrayList<>();
    for (Qualifier owner : owners(name, rules.staticImports.owners(name.text()), scope)) {
      all.addAll(candidatesIn(owner, name.text(), scope));
    }
    return all;
  }

  /**
   * {@return whether the program has a meaning of its own for a word that could start a construct}
   */
  boolean isTaken(Cst.Name word, Scope scope) {
    if (hasFunction(word, scope) || rules.names.isValue(word, scope)) {
      return true;
    }
    Qualifier delegate = rules.names.delegate(word.span(), scope);
    return delegate != null
        && (delegate.isDynamic(rules.hierarchy)
            || !rules.candidates.all(delegate, word.text(), scope).isEmpty());
  }

  private List<Qualifier> owners(Cst.Name name, List<Qualifier> imported, Scope scope) {
    List<Qualifier> owners = rules.names.implicit(name.span(), scope);
    boolean extension = CompiledForms.extended(scope.site().outermost().owner().info()) != null;
    int own = Math.min(scope.site().depth() + (extension ? 2 : 1), owners.size());
    owners.addAll(own, imported);
    return owners;
  }

  private List<Candidate> candidatesIn(Qualifier owner, String name, Scope scope) {
    List<Candidate> candidates = rules.candidates.all(owner, name, scope);
    // An extension's instance methods are static only in their compiled form.
    candidates.removeIf(
        candidate ->
            !candidate.isExtension()
                && (CompiledForms.takesSelf(candidate.method())
                    || !owner.inherits(candidate.method().owner(), candidate.method().flags())));
    return candidates;
  }

  private static List<Qualifier> fallbacks(@Nullable Qualifier delegate, String name, Scope scope) {
    List<Qualifier> owners = new ArrayList<>(2);
    if (delegate != null) {
      owners.add(delegate);
    }
    if (name.equals("print") || name.equals("println") || name.equals("printf")) {
      owners.add(new Qualifier.Static(CoreTypes.PRINTING));
    } else if (name.equals("await") && scope.async() != Scope.Async.NO) {
      owners.add(new Qualifier.Static(CoreTypes.THREADMILL));
    }
    return owners;
  }
}
