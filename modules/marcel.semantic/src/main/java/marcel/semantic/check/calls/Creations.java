package marcel.semantic.check.calls;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Delegate;
import marcel.semantic.ast.Expression.Invalid;
import marcel.semantic.ast.Expression.New;
import marcel.semantic.ast.Expression.NewArray;
import marcel.semantic.build.Code;
import marcel.semantic.build.Temporaries;
import marcel.semantic.check.Reading;
import marcel.semantic.check.Rules;
import marcel.semantic.declare.DeclaredClass;
import marcel.semantic.lookup.CompiledForms;
import marcel.semantic.overload.Applicability;
import marcel.semantic.overload.Argument;
import marcel.semantic.overload.Candidate;
import marcel.semantic.overload.Match;
import marcel.semantic.overload.Operand;
import marcel.semantic.overload.Resolution;
import marcel.semantic.scope.Expected;
import marcel.semantic.scope.Qualifier;
import marcel.semantic.scope.Scope;
import marcel.semantic.symbol.ArrayType;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.Numbers;
import marcel.semantic.types.Visibility;
import org.jspecify.annotations.Nullable;

/** {@code new}, and a constructor's call of {@code this(…)} or {@code super(…)}. */
final class Creations {
  private final Rules rules;

  Creations(Rules rules) {
    this.rules = rules;
  }

  /**
   * {@return a creation among arguments, whose lambdas wait for its target; null if they cannot}
   */
  @Nullable Operand open(Cst.New node, Scope scope) {
    return LambdaArguments.canWait(node.arguments(), node.trailing(), scope)
        ? LambdaArguments.operand(read(node, scope), node.span())
        : null;
  }

  Reading read(Cst.New node, Scope scope) {
    Span span = node.type().span();
    Type type = rules.types.valueType(node.type(), scope.user());
    ClassInfo info = rules.hierarchy.info(type);
    if (info != null
        && isInstantiable(info)
        && namesOnlyProperties(node, info)
        && rules.overloads.resolve(constructors(info, type, scope), List.of(), type)
            instanceof Resolution.Found empty) {
      // A property is a target, so its value is not checked before it.
      List<Argument> properties = new ArrayList<>();
      for (Cst.Argument argument : node.arguments()) {
        properties.add(
            new Argument(new Operand.Deferred(argument.value(), scope), argument.name(), false));
      }
      return new Reading.Accepted(
          withProperties(create(empty.match(), info, List.of(), span, scope), properties, scope));
    }
    List<Argument> arguments =
        rules.calls.written.arguments(node.arguments(), node.trailing(), scope);
    if (info == null || !isInstantiable(info)) {
      return new Reading.Refused(
          () -> rules.expressions.abandon(arguments, notInstantiable(type, info, span)));
    }
    List<Candidate> constructors = constructors(info, type, scope);
    Resolution resolution = rules.overloads.resolve(constructors, arguments, type);
    if (resolution instanceof Resolution.Found found) {
      Supplier<Expression> creation = () -> create(found.match(), info, arguments, span, scope);
      return Invocations.mayWait(arguments)
          ? new Reading.Waiting(new Operand.WaitingCall(type, creation, span))
          : new Reading.Accepted(creation.get());
    }
    if (resolution instanceof Resolution.Missing
        && !arguments.isEmpty()
        && arguments.getFirst().name() != null
        && !arguments.getLast().trailing()
        && rules.overloads.resolve(constructors, List.of(), type)
            instanceof Resolution.Found empty) {
      return new Reading.Accepted(
          withProperties(create(empty.match(), info, List.of(), span, scope), arguments, scope));
    }
    return new Reading.Refused(() -> unresolved(resolution, info, arguments, span));
  }

  private static boolean isInstantiable(ClassInfo info) {
    return info.kind() == ClassInfo.Kind.CLASS
        && !info.flags().has(Flag.ABSTRACT)
        && CompiledForms.extended(info) == null;
  }

  /** {@return whether all arguments are named, and no constructor has parameters for them all} */
  private static boolean namesOnlyProperties(Cst.New node, ClassInfo type) {
    if (node.trailing() != null
        || node.arguments().isEmpty()
        || node.arguments().getFirst().name() == null) {
      return false;
    }
    for (MethodInfo constructor : type.members().methods(MethodSymbol.CONSTRUCTOR)) {
      boolean takesAll = true;
      for (Cst.Argument argument : node.arguments()) {
        takesAll &=
            argument.name() != null
                && Applicability.indexOf(constructor.parameters(), argument.name()) >= 0;
      }
      if (takesAll) {
        return false;
      }
    }
    return true;
  }

  private Expression notInstantiable(Type type, @Nullable ClassInfo info, Span span) {
    if (type == PseudoType.ERROR) {
      return new Invalid(span);
    }
    String message = type + " cannot be created with 'new'";
    if (rules.containers.shape(type) != null) {
      return rules.report.fail(
          Problem.NOT_INSTANTIABLE,
          span,
          message,
          "an empty one is '[]', where " + type + " is expected");
    }
    if (info != null && info.flags().has(Flag.ABSTRACT)) {
      message += info.isInterface() ? ": it is an interface" : ": it is abstract";
    }
    return rules.report.fail(Problem.NOT_INSTANTIABLE, span, message);
  }

  private Expression create(
      Match match, ClassInfo type, List<Argument> arguments, Span span, Scope scope) {
    Temporaries setup = new Temporaries();
    List<Expression> values =
        rules.calls.invocations.arrange(
            match, match.candidate().receiverType(), arguments, setup, span, scope);
    MethodSymbol constructor = match.candidate().method().symbol();
    rules.report.refer(span, constructor);
    return setup.then(new New(constructor, enclosingInstance(type, span, scope), values, span));
  }

  private Expression withProperties(Expression created, List<Argument> arguments, Scope scope) {
    Temporaries setup = new Temporaries();
    Expression object = setup.hold(created);
    for (Argument argument : arguments) {
      if (argument.name() != null) {
        setup.add(rules.names.writeProperty(object, argument.name(), argument.operand(), scope));
      }
    }
    return setup.then(object);
  }

  /** {@return the call that starts a constructor; with no node, the implicit {@code super()}} */
  Expression delegate(Cst.@Nullable Delegation node, Span implicitAt, Scope scope) {
    Span span = node == null ? implicitAt : node.span();
    List<Argument> arguments =
        rules.calls.written.arguments(node == null ? List.of() : node.arguments(), null, scope);
    DeclaredClass owner = scope.site().owner();
    ClassSymbol target =
        node == null || node.toSuper() ? owner.info().superclass() : owner.symbol();
    ClassInfo info = target == null ? null : rules.hierarchy.info(target.type());
    if (info == null || !owner.isComplete()) {
      return rules.expressions.abandon(arguments, new Invalid(span));
    }
    List<Candidate> constructors = constructors(info, owner.symbol().type(), scope);
    Resolution resolution = rules.overloads.resolve(constructors, arguments, info.symbol().type());
    if (resolution instanceof Resolution.Found found) {
      Temporaries setup = new Temporaries();
      List<Expression> values =
          rules.calls.invocations.arrange(
              found.match(),
              found.match().candidate().receiverType(),
              arguments,
              setup,
              span,
              scope);
      MethodSymbol constructor = found.match().candidate().method().symbol();
      if (node != null) {
        rules.report.refer(span, constructor);
      }
      return setup.then(
          new Delegate(constructor, enclosingInstance(info, span, scope), values, span));
    }
    if (node == null) {
      return rules.report.fail(
          Problem.WRONG_ARGUMENTS,
          span,
          owner.symbol().type()
              + " must call a constructor of "
              + info.symbol().type()
              + ", which has none without arguments",
          "write 'constructor(…): super(…)'");
    }
    return unresolved(resolution, info, arguments, span);
  }

  // A protected constructor serves a subclass's super(…), but not its `new`.
  private List<Candidate> constructors(ClassInfo type, Type created, Scope scope) {
    List<Candidate> candidates = new ArrayList<>();
    for (MethodInfo constructor : type.members().methods(MethodSymbol.CONSTRUCTOR)) {
      if (!constructor.flags().has(Flag.SYNTHETIC)
          && rules.access.allows(scope.user(), type.symbol(), constructor.flags(), created)) {
        candidates.add(Candidate.member(constructor));
      }
    }
    return candidates;
  }

  private Expression unresolved(
      Resolution resolution, ClassInfo type, List<Argument> arguments, Span span) {
    if (rules.incomplete.affect(type.symbol().type())) {
      return rules.expressions.abandon(arguments, new Invalid(span));
    }
    for (MethodInfo hidden : type.members().methods(MethodSymbol.CONSTRUCTOR)) {
      if (resolution instanceof Resolution.Missing
          && rules.applicability.match(Candidate.member(hidden), arguments) != null) {
        String message =
            "this constructor of " + type.symbol().type() + " is " + Visibility.of(hidden.flags());
        return rules.expressions.abandon(
            arguments, rules.report.fail(Problem.INACCESSIBLE, span, message));
      }
    }
    return rules.calls.errors.unresolved(
        resolution, new Cst.Name("new " + type.symbol().type(), span), arguments);
  }

  private @Nullable Expression enclosingInstance(ClassInfo type, Span span, Scope scope) {
    if (!type.isInner() || type.outer() == null) {
      return null;
    }
    for (Qualifier around : rules.names.implicit(span, scope)) {
      if (around instanceof Qualifier.Value instance
          && rules.hierarchy.isSubtype(instance.type(), type.outer().type())) {
        return instance.value();
      }
    }
    return Code.zero(type.outer().type(), span);
  }

  Expression array(Cst.NewArray node, Scope scope) {
    Type type = rules.types.valueType(node.element(), scope.user());
    List<Expression> sizes = new ArrayList<>();
    for (Cst.Expression size : node.sizes()) {
      Expression value = rules.expressions.value(size, scope);
      Primitive number = Numbers.numeric(value.type());
      sizes.add(
          number == null || Numbers.widens(number, Primitive.INT)
              ? rules.targets.convert(value, Expected.target(Primitive.INT), size.span())
              : rules.report.fail(
                  Problem.TYPE_MISMATCH,
                  size.span(),
                  "an array's size is an int, but this is " + number,
                  "convert it with 'as int'"));
    }
    for (int i = 0; i < sizes.size() + node.unsized(); i++) {
      type = rules.types.arrayOf(type, node.span());
    }
    return type instanceof ArrayType array
        ? new NewArray(array, sizes, node.span())
        : new Invalid(node.span());
  }
}
