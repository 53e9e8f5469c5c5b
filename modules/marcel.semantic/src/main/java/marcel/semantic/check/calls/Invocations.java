package marcel.semantic.check.calls;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.ArrayOf;
import marcel.semantic.ast.Expression.Call;
import marcel.semantic.ast.Expression.Dispatch;
import marcel.semantic.ast.Expression.Invalid;
import marcel.semantic.build.Code;
import marcel.semantic.build.Temporaries;
import marcel.semantic.check.Rules;
import marcel.semantic.lookup.DefaultValue;
import marcel.semantic.mistakes.CopyingGetters;
import marcel.semantic.notes.Link;
import marcel.semantic.overload.Argument;
import marcel.semantic.overload.Candidate;
import marcel.semantic.overload.Match;
import marcel.semantic.overload.Operand;
import marcel.semantic.overload.Reading;
import marcel.semantic.scope.Expected;
import marcel.semantic.scope.Qualifier;
import marcel.semantic.scope.Scope;
import marcel.semantic.symbol.Annotation;
import marcel.semantic.symbol.ArrayType;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.MethodSignature;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CommonType;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Visibility;

/** Turns a resolved call into nodes: arguments converted, put in order, and defaults filled in. */
final class Invocations {
  private final Rules rules;

  Invocations(Rules rules) {
    this.rules = rules;
  }

  /** {@return the call, or if a target could tell it something, the promise of it} */
  Reading start(Match match, Qualifier owner, List<Argument> arguments, Span span, Scope scope) {
    MethodInfo method = match.candidate().method();
    MethodSignature signature = rules.table.signature(method.symbol());
    if (signature == null
        || signature.typeParameters().isEmpty()
        || !(method.result() instanceof ClassType result)
        || !mayWait(arguments)
        || owner instanceof Qualifier.Super
        || Annotation.find(method.annotations(), CoreTypes.BY_TYPE.symbol()) != null) {
      return new Reading.Accepted(
          invoke(match, owner, arguments, Expected.Free.VALUE, span, scope));
    }
    boolean isErased =
        !(signature.result() instanceof KnownType.OfClass named && named.erasure().equals(result));
    return new Reading.Waiting(
        new Operand.Waiting(
            result,
            isErased,
            target -> invoke(match, owner, arguments, target, span, scope),
            span));
  }

  // An argument that jumps away may change the type of the whole call.
  static boolean mayWait(List<Argument> arguments) {

    for (Argument argument : arguments) {
      if (argument.operand().type() instanceof PseudoType type && type != PseudoType.NULL) {
        return false;
      }
    }
    return true;
  }

  Expression invoke(
      Match match,
      Qualifier owner,
      List<Argument> arguments,
      Expected expected,
      Span span,
      Scope scope) {
    Candidate candidate = match.candidate();
    MethodInfo method = candidate.method();
    Temporaries setup = new Temporaries();
    Expression receiver = owner.receiver();
    CallTypes types = CallTypes.ofMethod(rules, match, receiver);
    if (receiver != null) {
      rules.mismatches.checkWrite(receiver, method.name(), span);
      CopyingGetters.checkWrite(receiver, method.name(), rules);
    }
    if (receiver != null && method.isStatic() && !candidate.takesReceiver()) {
      setup.add(Code.afterUnused(receiver, Code.nothing(span)));
      receiver = null;
    }
    if (receiver != null) {
      receiver =
          candidate.takesReceiver() && candidate.receiverType() instanceof Primitive
              ? Code.unbox(receiver)
              : Code.box(receiver);
      receiver = isReordered(match) ? setup.hold(receiver) : receiver;
    }
    if (receiver != null && match.spreads() && takesAnySignature(method)) {
      return withOwnSignature(method, receiver, arguments, span);
    }
    List<Expression> values =
        arrange(
            match,
            owner.type(),
            arguments,
            types.arguments(arguments, expected),
            setup,
            span,
            scope);
    if (receiver != null && candidate.takesReceiver()) {
      values.addFirst(receiver);
      receiver = null;
    }

    Expression variant = TypedVariants.call(method, types, values, span, rules);
    if (variant != null) {
      return setup.then(variant);
    }
    boolean toSuper = owner instanceof Qualifier.Super && receiver != null;
    if (toSuper
        && method.isAbstract()
        && !rules.hierarchy.mustImplement(owner.type(), method.owner())) {
      return rules.report.fail(
          Problem.NOT_IMPLEMENTED, span, "'" + method.name() + "' is abstract in " + owner.type());
    }
    if (toSuper && isBehindPrivate(method, owner.type())) {
      return rules.report.fail(
          Problem.INACCESSIBLE,
          span,
          "a private '"
              + method.name()
              + "' of "
              + owner.type()
              + " hides that of "
              + method.owner().type(),
          "rename the private function");
    }
    Type result = rules.signatures.result(method, rules.report, span);
    if (result == PseudoType.ERROR) {
      return new Invalid(span);
    }
    Dispatch dispatch =
        toSuper ? Dispatch.SUPER : receiver == null ? Dispatch.STATIC : Dispatch.VIRTUAL;
    ClassSymbol qualifier =
        candidate.isExtension() || isBehindPrivate(method, owner.type())
            ? method.owner()
            : rules.access.qualifyingClass(
                owner.type(), method.owner(), method.flags(), scope.user());
    Call direct =
        new Call(dispatch, receiver, qualifier.type(), method.symbol(), values, result, span);
    Expression call =
        dispatch == Dispatch.VIRTUAL && !rules.access.links(scope.user(), qualifier.type())
            ? throughSupertype(direct, scope)
            : direct;
    if (result.isReference()) {
      rules.known.note(call, rules.calls.async.task(method, types.result()));
    }
    return setup.then(rules.calls.async.checked(call, method, scope));
  }

  /** {@return a call of a hidden class's method, as one of a visible method that it overrides} */
  private Expression throughSupertype(Call call, Scope scope) {
    for (MethodInfo method : rules.members.all(call.qualifier(), call.method().name())) {
      ClassType owner = method.owner().type();
      if (method.flags().has(Flag.PUBLIC)
          && !method.isStatic()
          && method.parameterTypes().equals(call.method().parameterTypes())
          && rules.access.links(scope.user(), owner)) {
        Type result = rules.signatures.result(method, rules.report, call.span());
        Expression visible =
            new Call(
                call.dispatch(),
                call.receiver(),
                owner,
                method.symbol(),
                call.arguments(),
                result,
                call.span());
        return rules.access.links(scope.user(), call.type())
            ? Code.cast(visible, call.type())
            : visible;
      }
    }
    return call;
  }

  // Looking through the class, the JVM would find a private or internal method first, and refuse
  // it.
  private boolean isBehindPrivate(MethodInfo method, Type receiver) {
    if (!rules.hierarchy.isInterface(method.owner().type())
        || rules.hierarchy.isInterface(receiver)) {
      return false;
    }
    for (MethodInfo other : rules.members.all(receiver, method.name())) {
      if ((other.flags().has(Flag.PRIVATE)
              || ((method.isAbstract() || other.isStatic())
                  && Visibility.of(other.flags()) == Visibility.INTERNAL))
          && !rules.hierarchy.isInterface(other.owner().type())
          && other.parameterTypes().equals(method.parameterTypes())) {
        return true;
      }
    }
    return false;
  }

  // The JVM links these few methods by the types of the arguments, and wants no array.
  private static boolean takesAnySignature(MethodInfo method) {
    String owner = method.owner().binaryName();
    return owner.equals("java.lang.invoke.VarHandle")
        || (owner.equals("java.lang.invoke.MethodHandle")
            && !method.name().equals("invokeWithArguments"));
  }

  private Expression withOwnSignature(
      MethodInfo method, Expression receiver, List<Argument> arguments, Span span) {
    List<Expression> values = new ArrayList<>();
    List<Type> types = new ArrayList<>();
    for (Argument argument : arguments) {
      values.add(rules.expressions.alone(argument.operand()));
      types.add(CommonType.declarable(values.getLast().type()));
    }
    MethodSymbol linked = new MethodSymbol(method.owner(), method.name(), types);
    return new Call(
        Dispatch.VIRTUAL, receiver, method.owner().type(), linked, values, method.result(), span);
  }

  /**
   * {@return a value for each parameter} Arguments run as written and defaults after them; where
   * that is not the order of the parameters, the arguments first go to {@code setup}.
   */
  List<Expression> arrange(
      Match match,
      Type receiver,
      List<Argument> arguments,
      List<Expression> converted,
      Temporaries setup,
      Span span,
      Scope scope) {
    boolean reordered = isReordered(match);
    List<Expression> given = new ArrayList<>(arguments.size());
    for (int i = 0; i < arguments.size(); i++) {
      Expression value = converted.get(i);
      given.add(reordered ? setup.hold(value) : value);
      Cst.Name name = arguments.get(i).name();
      if (name != null) {
        rules.notes.link(new Link.NamedArgument(name.span(), match.candidate().method().symbol()));
      }
    }
    List<MethodInfo.Parameter> parameters = match.candidate().parameters();
    List<Expression> values = new ArrayList<>(parameters.size() + 1);
    for (int slot = 0; slot < parameters.size(); slot++) {
      MethodInfo.Parameter parameter = parameters.get(slot);
      int first = match.slots().indexOf(slot);
      if (match.spreads() && slot == parameters.size() - 1) {
        List<Expression> rest =
            first < 0 ? List.of() : given.subList(first, match.slots().lastIndexOf(slot) + 1);
        values.add(gathered(parameter.type(), rest, span, scope));
      } else {
        values.add(
            first >= 0 ? given.get(first) : defaultValue(match, receiver, parameter, span, scope));
      }
    }
    return values;
  }

  private Expression gathered(Type type, List<Expression> rest, Span span, Scope scope) {
    if (!(type instanceof ArrayType array)) {
      return new Invalid(span);
    }
    return rules.access.links(scope.user(), array)
        ? new ArrayOf(array, rest, span)
        : rules.report.fail(
            Problem.INACCESSIBLE,
            span,
            "the arguments cannot be gathered, since " + array.element() + " is hidden from here");
  }

  private static boolean isReordered(Match match) {
    int expected = 0;
    for (int slot : match.slots()) {
      if (slot != expected && !(match.spreads() && slot == expected - 1)) {
        return true;
      }
      expected = slot + 1;
    }
    return false;
  }

  private Expression defaultValue(
      Match match, Type receiver, MethodInfo.Parameter parameter, Span span, Scope scope) {
    return switch (Objects.requireNonNull(DefaultValue.of(parameter))) {
      case DefaultValue.Literal literal ->
          rules.targets.convert(Code.constant(literal.value(), span), parameter.type());
      case DefaultValue.Computed computed -> {
        Type owner =
            computed.lender() == null
                ? match.candidate().method().owner().type()
                : computed.lender();
        for (MethodInfo method : rules.members.all(owner, computed.methodName())) {
          if (method.isStatic() && method.parameters().isEmpty()) {
            yield rules.targets.convert(compute(method, receiver, span, scope), parameter.type());
          }
        }
        yield rules.report.fail(
            Problem.UNREADABLE_CLASS,
            span,
            owner + " lacks the method '" + computed.methodName() + "' for a default value");
      }
    };
  }

  /** Where its own class is hidden, the method is called through a subclass that inherits it. */
  private Expression compute(MethodInfo method, Type receiver, Span span, Scope scope) {
    List<Type> ways = new ArrayList<>(rules.hierarchy.supertypes(receiver));
    ways.addFirst(method.owner().type());
    for (Type way : ways) {
      List<MethodInfo> found = rules.members.all(way, method.name());
      if (!found.isEmpty()
          && found.getFirst().owner().equals(method.owner())
          && rules.access.links(scope.user(), way)) {
        return invoke(
            Match.withoutArguments(Candidate.member(method)),
            new Qualifier.Static(way),
            List.of(),
            Expected.Free.VALUE,
            span,
            scope);
      }
    }
    return rules.report.fail(
        Problem.INACCESSIBLE,
        span,
        "a default value is computed by " + method.owner().type() + ", which is hidden from here",
        "pass the argument");
  }
}
