package marcel.semantic.check;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Call;
import marcel.semantic.ast.Expression.Dispatch;
import marcel.semantic.ast.Expression.Invalid;
import marcel.semantic.lookup.CompiledForms;
import marcel.semantic.lookup.Known;
import marcel.semantic.symbol.ArrayType;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Calls of functions and methods: where their candidates are looked for. */
final class Calls {
  private final Rules rules;

  Calls(Rules rules) {
    this.rules = rules;
  }

  Expression check(Cst.Call node, Scope scope) {
    Expression foreign = rules.callErrors.foreignOperator(node, scope);
    if (foreign != null) {
      return foreign;
    }
    if (node.receiver() == null) {
      return cast(
          bare(node, arguments(node.arguments(), node.trailing(), scope), scope), node, scope);
    }
    return rules.qualifiers.through(
        node.receiver(),
        node.safe(),
        scope,
        owner -> {
          List<Argument> arguments = arguments(node.arguments(), node.trailing(), scope);
          return cast(on(owner, node.name(), arguments, scope), node, scope);
        });
  }

  private Expression cast(Expression result, Cst.Call node, Scope scope) {
    return node.cast() == null
        ? result
        : rules.casts.plain(result, rules.types.valueType(node.cast(), scope.user()), node.span());
  }

  List<Argument> arguments(List<Cst.Argument> nodes, Cst.@Nullable Lambda trailing, Scope scope) {
    List<Argument> arguments = new ArrayList<>(nodes.size() + 1);
    boolean named = false;
    for (Cst.Argument node : nodes) {
      Operand operand = rules.operands.prepare(node.value(), scope);
      if (named && node.name() == null) {
        // The parser has reported the order.
        operand = new Operand.Value(new Invalid(node.span()));
      }
      named |= node.name() != null;
      arguments.add(new Argument(operand, node.name(), false));
    }
    if (trailing != null) {
      arguments.add(new Argument(new Operand.Closure(trailing, scope), null, true));
    }
    return arguments;
  }

  private Expression on(Qualifier owner, Cst.Name name, List<Argument> arguments, Scope scope) {
    Expression call = attempt(owner, name, arguments, scope);
    return call != null ? call : rules.callErrors.noMethod(owner, name, arguments, scope);
  }

  /** {@return the call of a method on a value, or null if none fits, which is not reported} */
  @Nullable Expression attempt(
      Expression receiver, Cst.Name name, List<Argument> arguments, Scope scope) {
    return attempt(new Qualifier.Value(receiver), name, arguments, scope);
  }

  private @Nullable Expression attempt(
      Qualifier owner, Cst.Name name, List<Argument> arguments, Scope scope) {
    if (owner instanceof Qualifier.Value receiver) {
      if (Code.isAbsent(receiver.value())) {
        return abandon(arguments, receiver.value());
      }
      if (receiver.type() instanceof ArrayType
          && name.text().equals("clone")
          && arguments.isEmpty()) {
        return cloneOf(receiver.value(), name.span());
      }
    }
    Expression call =
        among(rules.candidates.all(owner, name.text(), scope), owner, name, arguments, scope);
    if (call == null
        && owner instanceof Qualifier.Value receiver
        && rules.dynamicCalls.applyTo(owner)) {
      return rules.dynamicCalls.invokeMethod(receiver.value(), name, arguments);
    }
    return call;
  }

  /** {@return a copy of an array, whose {@code clone} is public although Object's is not} */
  static Expression cloneOf(Expression array, Span span) {
    MethodSymbol clone = new MethodSymbol(Known.OBJECT.symbol(), "clone", List.of());
    return Code.cast(
        new Call(Dispatch.VIRTUAL, array, array.type(), clone, List.of(), Known.OBJECT, span),
        array.type());
  }

  private @Nullable Expression among(
      List<Candidate> candidates,
      Qualifier owner,
      Cst.Name name,
      List<Argument> arguments,
      Scope scope) {
    Resolution resolution = rules.overloads.resolve(candidates, arguments, owner.type());
    if (resolution instanceof Resolution.Found found) {
      Candidate chosen = found.match().candidate();
      rules.report.refer(name.span(), chosen.method().symbol());
      return rules.invocations.invoke(found.match(), owner, arguments, name.span(), scope);
    }
    return resolution instanceof Resolution.Missing
        ? null
        : rules.callErrors.unresolved(resolution, name, arguments);
  }

  private Expression bare(Cst.Call node, List<Argument> arguments, Scope scope) {
    Cst.Name name = node.name();
    List<Candidate> tried = new ArrayList<>();
    List<Qualifier> imported = rules.staticImports.owners(name.text());
    for (Qualifier owner : ownersOfBareCall(name, imported, scope)) {
      List<Candidate> candidates = ofBareCall(owner, name.text(), scope);
      if (imported.size() > 1
          && imported.contains(owner)
          && isOutdone(owner, imported, name, arguments, scope)) {
        continue;
      }
      Expression call = among(candidates, owner, name, arguments, scope);
      if (call != null) {
        return call;
      }
      tried.addAll(candidates);
    }
    Qualifier delegate = rules.qualifiers.delegate(name.span(), scope);
    for (Qualifier owner : fallbacks(delegate, name.text(), scope)) {
      List<Candidate> candidates = rules.candidates.all(owner, name.text(), scope);
      Expression call = among(candidates, owner, name, arguments, scope);
      if (call != null) {
        return owner.type().equals(Known.THREADMILL) ? rules.asyncs.awaited(call, node) : call;
      }
      tried.addAll(tried.isEmpty() ? candidates : List.of());
    }
    if (name.text().equals("cast") && node.cast() != null && arguments.size() == 1) {
      return rules.operands.alone(arguments.getFirst().operand());
    }
    Qualifier.Value dynamic = rules.qualifiers.dynamicDelegate(name.span(), scope);
    return dynamic == null
        ? rules.callErrors.noFunction(name, tried, arguments, scope)
        : rules.dynamicCalls.invokeMethod(dynamic.value(), name, arguments);
  }

  /** The static imports of a name overload each other. Of equal signatures, the first counts. */
  private boolean isOutdone(
      Qualifier owner,
      List<Qualifier> imported,
      Cst.Name name,
      List<Argument> arguments,
      Scope scope) {
    List<Candidate> all = new ArrayList<>();
    for (Qualifier other : imported) {
      for (Candidate candidate : ofBareCall(other, name.text(), scope)) {
        List<Type> parameters = candidate.method().parameterTypes();
        if (all.stream()
            .noneMatch(earlier -> earlier.method().parameterTypes().equals(parameters))) {
          all.add(candidate);
        }
      }
    }
    return rules.overloads.resolve(all, arguments, owner.type()) instanceof Resolution.Found best
        && !ofBareCall(owner, name.text(), scope).contains(best.match().candidate());
  }

  /** {@return whether a call by this name alone would find any candidate} */
  boolean hasFunction(Cst.Name name, Scope scope) {
    List<Qualifier> imported = rules.staticImports.owners(name.text());
    for (Qualifier owner : ownersOfBareCall(name, imported, scope)) {
      if (!ofBareCall(owner, name.text(), scope).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  private List<Qualifier> ownersOfBareCall(Cst.Name name, List<Qualifier> imported, Scope scope) {
    List<Qualifier> owners = rules.qualifiers.implicit(name.span(), scope);
    boolean extension = CompiledForms.extended(scope.site().owner().info()) != null;
    int own = Math.min(extension ? 2 : 1, owners.size());
    owners.addAll(own, imported);
    return owners;
  }

  private List<Candidate> ofBareCall(Qualifier owner, String name, Scope scope) {
    List<Candidate> candidates = rules.candidates.all(owner, name, scope);
    // An extension's instance methods are static only in their compiled form.
    candidates.removeIf(
        candidate ->
            !candidate.isExtension()
                && (CompiledForms.takesSelf(candidate.method())
                    || !Names.isInherited(
                        candidate.method().owner(), candidate.method().flags(), owner)));
    return candidates;
  }

  private static List<Qualifier> fallbacks(@Nullable Qualifier delegate, String name, Scope scope) {
    List<Qualifier> owners = new ArrayList<>(2);
    if (delegate != null) {
      owners.add(delegate);
    }
    if (name.equals("print") || name.equals("println")) {
      owners.add(new Qualifier.Static(Known.PRINTING));
    } else if (name.equals("await") && scope.async() != Scope.Async.NO) {
      owners.add(new Qualifier.Static(Known.THREADMILL));
    }
    return owners;
  }

  /** {@return {@code result}, once the arguments have been checked for errors of their own} */
  Expression abandon(List<Argument> arguments, Expression result) {
    for (Argument argument : arguments) {
      rules.operands.abandon(argument.operand());
    }
    return result;
  }
}
