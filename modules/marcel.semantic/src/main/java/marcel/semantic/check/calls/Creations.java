package marcel.semantic.check.calls;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.parser.reading.BlockReading;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Invalid;
import marcel.semantic.ast.Expression.New;
import marcel.semantic.ast.Expression.NewArray;
import marcel.semantic.ast.Expression.WriteField;
import marcel.semantic.build.Code;
import marcel.semantic.build.Temporaries;
import marcel.semantic.check.Rules;
import marcel.semantic.flow.nullness.SourceForms;
import marcel.semantic.lookup.CompiledForms;
import marcel.semantic.mistakes.AssignedArguments;
import marcel.semantic.overload.Applicability;
import marcel.semantic.overload.Argument;
import marcel.semantic.overload.Candidate;
import marcel.semantic.overload.Match;
import marcel.semantic.overload.Operand;
import marcel.semantic.overload.Reading;
import marcel.semantic.overload.Resolution;
import marcel.semantic.scope.Expected;
import marcel.semantic.scope.Qualifier;
import marcel.semantic.scope.Scope;
import marcel.semantic.symbol.ArrayType;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.FieldInfo;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Inference;
import marcel.semantic.types.Numbers;
import marcel.semantic.types.Visibility;
import org.jspecify.annotations.Nullable;

/** {@code new}, of an object or an array. */
final class Creations {
  private final Rules rules;

  Creations(Rules rules) {
    this.rules = rules;
  }

  /** {@return a creation that waits for its target, if it can} */
  Operand open(Cst.New node, Scope scope) {
    return WaitingCalls.operand(read(node, scope), node, scope, rules);
  }

  Reading read(Cst.New node, Scope scope) {
    Span span = node.type().span();
    KnownType written =
        rules.written.reified(
            rules.written.valueType(node.type(), scope.types()), "be created", span);
    Type type = written.erasure();
    ClassInfo info = rules.hierarchy.info(type);
    if (info != null
        && isInstantiable(info)
        && written instanceof KnownType.OfClass created
        && namesOnlyProperties(node, info)
        && rules.overloads.resolve(constructors(info, type, scope.user()), List.of(), type)
            instanceof Resolution.Found empty) {
      // A property is a target, so its value is not checked before it.
      List<Argument> properties = new ArrayList<>();
      for (Cst.Argument argument : node.arguments()) {
        properties.add(
            new Argument(new Operand.Deferred(argument.value(), scope), argument.name(), false));
      }
      return start(empty.match(), created, info, List.of(), span, scope)
          .then(object -> withProperties(object, properties, scope));
    }
    List<Argument> arguments =
        rules.calls.written.arguments(node.arguments(), node.trailing(), scope);
    if (info != null) {
      AssignedArguments.check(
          node.arguments(), () -> constructors(info, type, scope.user()), scope, rules);
    }
    Reading call = read(written, arguments, span, scope);
    Cst.AnonymousClass empty = BlockReading.asAnonymousClass(node);
    return call instanceof Reading.Refused && empty != null
        ? rules.calls.anonymous.read(
            empty, written, arguments.subList(0, arguments.size() - 1), scope)
        : call;
  }

  Reading read(KnownType type, List<Argument> given, Span span, Scope scope) {
    ClassInfo info = rules.hierarchy.info(type.erasure());
    if (info == null || !isInstantiable(info) || !(type instanceof KnownType.OfClass created)) {
      return new Reading.Refused(
          () -> rules.expressions.abandon(given, notInstantiable(type.erasure(), info, span)));
    }
    return rules.second.read(
        new Qualifier.Static(type.erasure()),
        given,
        scope,
        (_, arguments, _) -> read(created, info, arguments, span, scope));
  }

  private Reading read(
      KnownType.OfClass created, ClassInfo info, List<Argument> arguments, Span span, Scope scope) {
    Type type = created.erasure();
    List<Candidate> constructors = constructors(info, type, scope.user());
    Resolution resolution = rules.overloads.resolve(constructors, arguments, type);
    if (resolution instanceof Resolution.Found found) {
      return start(found.match(), created, info, arguments, span, scope);
    }
    if (resolution instanceof Resolution.Missing
        && !arguments.isEmpty()
        && arguments.getFirst().name() != null
        && !arguments.getLast().trailing()
        && rules.overloads.resolve(constructors, List.of(), type)
            instanceof Resolution.Found empty) {
      return new Reading.Accepted(
          withProperties(
              start(empty.match(), created, info, List.of(), span, scope).finish(),
              arguments,
              scope));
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

  private Reading start(
      Match match,
      KnownType.OfClass created,
      ClassInfo type,
      List<Argument> arguments,
      Span span,
      Scope scope) {
    Function<Expected.Target, Expression> create =
        target -> {
          Temporaries setup = new Temporaries();
          CallTypes types = CallTypes.ofConstructor(rules, match, created);
          List<Expression> values =
              rules.calls.invocations.arrange(
                  match,
                  created.erasure(),
                  arguments,
                  types.arguments(arguments, target),
                  setup,
                  span,
                  scope);
          MethodSymbol constructor = match.candidate().method().symbol();
          rules.report.refer(span, constructor);
          New creation = new New(constructor, enclosingInstance(type, span, scope), values, span);
          rules.forms.add(new SourceForms.Created(creation, created));
          return setup.then(rules.known.note(creation, types.result()));
        };
    boolean isInferred =
        created.arguments().isEmpty() && !rules.generics.typeParameters(type.symbol()).isEmpty();
    return isInferred && Invocations.mayWait(arguments)
        ? new Reading.Waiting(new Operand.Waiting(created.erasure(), false, create, span))
        : new Reading.Accepted(create.apply(Expected.target(CoreTypes.OBJECT)));
  }

  private Expression withProperties(Expression created, List<Argument> arguments, Scope scope) {
    Temporaries setup = new Temporaries();
    Expression object = rules.known.hold(setup, created);
    ClassSymbol type = ((ClassType) created.type()).symbol();
    KnownType.OfClass own = rules.generics.ownType(type);
    Inference inference = rules.known.inference(rules.generics.typeParameters(type));
    inference.fromReceiver(own, rules.known.of(created));
    for (Argument argument : arguments) {
      if (argument.name() != null) {
        Expression write =
            rules.names.writeProperty(object, argument.name(), argument.operand(), scope);
        FieldInfo field =
            write instanceof WriteField stored ? rules.table.find(stored.field()) : null;
        if (field != null) {
          inference.fromValue(rules.generics.fieldType(field, own), rules.known.of(write));
        }
        setup.add(write);
      }
    }
    return setup.then(
        own.outer() == null ? rules.known.note(object, inference.solve(own)) : object);
  }

  // A protected constructor serves a subclass's super(…), but not its `new`.
  List<Candidate> constructors(ClassInfo type, Type created, ClassSymbol user) {
    List<Candidate> candidates = new ArrayList<>();
    for (MethodInfo constructor : type.members().methods(MethodSymbol.CONSTRUCTOR)) {
      if (!constructor.flags().has(Flag.SYNTHETIC)
          && rules.access.allows(user, type.symbol(), constructor.flags(), created)) {
        candidates.add(Candidate.member(constructor));
      }
    }
    return candidates;
  }

  Expression unresolved(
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

  @Nullable Expression enclosingInstance(ClassInfo type, Span span, Scope scope) {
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
    KnownType type =
        rules.written.reified(
            rules.written.valueType(node.element(), scope.types()),
            "be the element of a new array",
            node.element().span());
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
      type = rules.written.arrayOf(type, node.span());
    }
    return type.erasure() instanceof ArrayType array
        ? rules.stated(rules.known.note(new NewArray(array, sizes, node.span()), type), type)
        : new Invalid(node.span());
  }
}
