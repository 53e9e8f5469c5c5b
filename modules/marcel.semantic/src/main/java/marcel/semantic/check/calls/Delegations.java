package marcel.semantic.check.calls;

import java.util.List;
import java.util.Objects;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Delegate;
import marcel.semantic.ast.Expression.Invalid;
import marcel.semantic.build.Temporaries;
import marcel.semantic.check.Rules;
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
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.Type;
import org.jspecify.annotations.Nullable;

/** A constructor's call of {@code this(…)} or {@code super(…)}. */
final class Delegations {
  private final Rules rules;

  Delegations(Rules rules) {
    this.rules = rules;
  }

  /** {@return the call that starts a constructor; with no node, the implicit {@code super()}} */
  Expression check(Cst.@Nullable Delegation node, Span implicitAt, Scope scope) {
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
    return rules
        .second
        .read(
            new Qualifier.Static(info.symbol().type()),
            arguments,
            scope,
            (_, given, _) -> read(info, given, node != null, span, scope))
        .finish();
  }

  private Reading read(
      ClassInfo target, List<Argument> arguments, boolean isWritten, Span span, Scope scope) {
    Type type = target.symbol().type();
    Resolution resolution =
        rules.overloads.resolve(
            rules.calls.creations.constructors(target, scope.user().type(), scope.user()),
            arguments,
            type);
    if (!(resolution instanceof Resolution.Found(Match match))) {
      return new Reading.Refused(
          () ->
              isWritten
                  ? rules.calls.creations.unresolved(resolution, target, arguments, span)
                  : rules.report.fail(
                      Problem.WRONG_ARGUMENTS,
                      span,
                      scope.user().type()
                          + " must call a constructor of "
                          + type
                          + ", which has none without arguments",
                      "write 'constructor(…): super(…)'"));
    }
    KnownType.OfClass seen =
        Objects.requireNonNull(
            rules.generics.asSupertype(rules.generics.ownType(scope.user()), target.symbol()));
    List<Expression> converted =
        CallTypes.ofConstructor(rules, match, seen).arguments(arguments, Expected.Free.VALUE);
    Temporaries setup = new Temporaries();
    List<Expression> values =
        rules.calls.invocations.arrange(match, type, arguments, converted, setup, span, scope);
    MethodSymbol constructor = match.candidate().method().symbol();
    if (isWritten) {
      rules.report.refer(span, constructor);
    }
    return new Reading.Accepted(
        setup.then(
            new Delegate(
                constructor,
                rules.calls.creations.enclosingInstance(target, span, scope),
                values,
                span)));
  }
}
