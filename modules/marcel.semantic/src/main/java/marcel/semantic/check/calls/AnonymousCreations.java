package marcel.semantic.check.calls;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Conversion;
import marcel.semantic.ast.Expression.Convert;
import marcel.semantic.ast.Expression.Delegate;
import marcel.semantic.ast.Expression.Invalid;
import marcel.semantic.ast.Expression.New;
import marcel.semantic.ast.MethodDefinition;
import marcel.semantic.build.Forwarding;
import marcel.semantic.build.Temporaries;
import marcel.semantic.check.Rules;
import marcel.semantic.declare.AnonymousClasses;
import marcel.semantic.declare.DeclaredClass;
import marcel.semantic.overload.Argument;
import marcel.semantic.overload.Match;
import marcel.semantic.overload.Reading;
import marcel.semantic.overload.Resolution;
import marcel.semantic.scope.Expected;
import marcel.semantic.scope.Qualifier;
import marcel.semantic.scope.Scope;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.Flags;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CoreTypes;
import org.jspecify.annotations.Nullable;

/**
 * <code>new T(arguments) { members }</code>. The arguments are checked where they stand, for a
 * constructor of T. The anonymous class gets one that takes the same values and passes them on.
 */
final class AnonymousCreations {
  private final Rules rules;

  AnonymousCreations(Rules rules) {
    this.rules = rules;
  }

  Expression check(Cst.AnonymousClass node, Scope scope) {
    KnownType written =
        rules.written.reified(
            rules.written.valueType(node.type(), scope.types()), "be created", node.type().span());
    return read(node, written, rules.calls.written.arguments(node.arguments(), null, scope), scope)
        .finish();
  }

  Reading read(Cst.AnonymousClass node, KnownType written, List<Argument> arguments, Scope scope) {
    Span span = node.type().span();
    DeclaredClass type = rules.anonymous.find(node, scope);
    if (type == null) {
      return new Reading.Refused(
          () ->
              rules.expressions.abandon(
                  arguments,
                  rules.report.fail(
                      Problem.INVALID_DECLARATION,
                      span,
                      "a class cannot be added once the program has been checked")));
    }

    Reading call =
        isInheritable(written.erasure(), span) && written instanceof KnownType.OfClass parent
            ? rules.second.read(
                new Qualifier.Static(parent.erasure()),
                arguments,
                scope,
                (_, given, _) -> create(type, parent, given, scope))
            : new Reading.Refused(() -> rules.expressions.abandon(arguments, new Invalid(span)));
    return !(call instanceof Reading.Refused)
        ? call
        : new Reading.Refused(
            () -> {
              Expression failure = call.finish();
              checkMembers(type, null, scope);
              return failure;
            });
  }

  private boolean isInheritable(Type parent, Span span) {
    String objection = AnonymousClasses.objection(rules.hierarchy.info(parent));
    if (objection != null && parent != PseudoType.ERROR) {
      rules.report.error(
          Problem.INVALID_SUPERTYPE,
          span,
          "an anonymous class cannot inherit from " + parent + ", which is " + objection);
    }
    return objection == null;
  }

  private Reading create(
      DeclaredClass type, KnownType.OfClass parent, List<Argument> arguments, Scope scope) {

    Span span = type.span();
    boolean isInterface = rules.hierarchy.isInterface(parent.erasure());
    if (isInterface && !arguments.isEmpty()) {
      return new Reading.Refused(
          () ->
              rules.expressions.abandon(
                  arguments,
                  rules.report.fail(
                      Problem.WRONG_ARGUMENTS,
                      span,
                      parent.erasure() + " is an interface, so 'new' takes no arguments")));
    }
    KnownType.OfClass superclass =
        isInterface ? KnownType.ofClass(CoreTypes.OBJECT.symbol(), List.of()) : parent;
    ClassInfo info = Objects.requireNonNull(rules.hierarchy.info(superclass.erasure()));
    Resolution resolution =
        rules.overloads.resolve(
            rules.calls.creations.constructors(info, type.symbol().type(), type.symbol()),
            arguments,
            superclass.erasure());
    if (!(resolution instanceof Resolution.Found(Match match))) {
      return new Reading.Refused(
          () -> rules.calls.creations.unresolved(resolution, info, arguments, span));
    }
    Temporaries setup = new Temporaries();
    List<Expression> values =
        rules.calls.invocations.arrange(
            match,
            superclass.erasure(),
            arguments,
            CallTypes.ofConstructor(rules, match, superclass)
                .arguments(arguments, Expected.Free.VALUE),
            setup,
            span,
            scope);
    MethodInfo inherited = match.candidate().method();
    if (!isInterface) {
      rules.report.refer(span, inherited.symbol());
    }
    Expression outer = rules.calls.creations.enclosingInstance(info, span, scope);
    if (outer != null) {
      values.addFirst(outer);
    }
    MethodDefinition constructor =
        constructor(type, inherited, outer == null ? null : info.outer());
    ClassInfo checked = checkMembers(type, constructor, scope);
    Expression object =
        new Convert(
            Conversion.UPCAST,
            new New(constructor.info().symbol(), null, values, span),
            parent.erasure(),
            span);
    Expression creation = setup.then(rules.known.asWritten(object, parent));
    if (addsMembers(checked, parent.erasure())) {
      rules.known.noteAnonymous(creation, type.symbol());
    }
    return new Reading.Accepted(creation);
  }

  private ClassInfo checkMembers(
      DeclaredClass type, @Nullable MethodDefinition constructor, Scope scope) {
    rules.anonymous.enter(
        type, rules.narrowing.inLambda(Objects.requireNonNull(type.syntax()), scope));
    return rules.classBodies.check(type, constructor, rules);
  }

  /** If the superclass is an inner class of {@code outer}, the first parameter is its link. */
  private static MethodDefinition constructor(
      DeclaredClass type, MethodInfo inherited, @Nullable ClassSymbol outer) {
    List<MethodInfo.Parameter> declared = new ArrayList<>();
    if (outer != null) {
      declared.add(new MethodInfo.Parameter("outer", outer.type(), List.of()));
    }
    for (Type parameter : inherited.parameterTypes()) {
      declared.add(new MethodInfo.Parameter("arg" + declared.size(), parameter, List.of()));
    }
    MethodInfo info =
        MethodInfo.of(
            type.symbol(), MethodSymbol.CONSTRUCTOR, Flags.of(), Primitive.VOID, declared);
    List<LocalSymbol> parameters = Forwarding.parameters(info, type.span());
    List<Expression> values = Forwarding.arguments(parameters);
    Expression link = outer == null ? null : values.removeFirst();
    return new MethodDefinition(
        info, parameters, new Delegate(inherited.symbol(), link, values, type.span()), type.span());
  }

  /** Only then is the class itself worth knowing, for {@code counter.count} in a second reading. */
  private boolean addsMembers(ClassInfo type, Type parent) {
    return type.members().fields().stream().anyMatch(field -> !field.flags().has(Flag.PRIVATE))
        || type.members().methods().stream()
            .anyMatch(
                method ->
                    method.flags().has(Flag.PUBLIC)
                        && !method.isStatic()
                        && rules.members.methods(parent, method.name()).isEmpty());
  }
}
