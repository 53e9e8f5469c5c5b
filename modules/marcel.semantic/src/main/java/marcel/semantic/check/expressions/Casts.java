package marcel.semantic.check.expressions;

import java.util.List;
import java.util.Objects;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.And;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.Expression.Declare;
import marcel.semantic.ast.Expression.InstanceOf;
import marcel.semantic.ast.Expression.WriteLocal;
import marcel.semantic.build.Code;
import marcel.semantic.build.Temporaries;
import marcel.semantic.check.Rules;
import marcel.semantic.flow.nullness.SourceForms;
import marcel.semantic.scope.Condition;
import marcel.semantic.scope.Expected;
import marcel.semantic.scope.Scope;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.types.Known;
import marcel.semantic.types.Numbers;

/** What the source says about types in so many words: {@code as}, casts and {@code instanceof}. */
final class Casts {
  private final Rules rules;

  Casts(Rules rules) {
    this.rules = rules;
  }

  Expression as(Cst.As node, Scope scope) {
    KnownType type = rules.written.valueType(node.type(), scope.types());
    Expression value =
        rules.expressions.dispatcher.as(node.value(), scope, Expected.target(type).asExplicit());

    return rules.stated(rules.known.asWritten(Code.upcast(value, type.erasure()), type), type);
  }

  Condition instanceOf(Cst.InstanceOf node, Scope scope) {
    Expression value =
        rules.expressions.value(node.value(), rules.narrowing.during(node.value(), scope));
    Condition condition =
        test(
            value,
            node.value().span(),
            tested(node.type(), scope),
            node.type().span(),
            node.span(),
            rules.narrowing.after(node.value(), scope));
    return node.negated() ? condition.negated(node.span()) : condition;
  }

  Condition binding(Cst.InstanceOfBinding node, Scope scope) {
    Expression value =
        rules.expressions.value(node.value(), rules.narrowing.during(node.value(), scope));
    Condition condition =
        matches(value, node.variable(), node.span(), rules.narrowing.after(node.value(), scope));
    return node.negated() ? condition.negated(node.span()) : condition;
  }

  /**
   * {@return the test of a value against {@code T name}} As in Java, the name is in scope where it
   * holds.
   */
  Condition matches(Expression value, Cst.Variable pattern, Span span, Scope scope) {
    Cst.Type written = Objects.requireNonNull(pattern.type());
    KnownType type = tested(written, scope);
    Temporaries steps = new Temporaries();
    Expression held = rules.known.hold(steps, Code.box(value));
    Expression isInstance =
        test(held, value.span(), Known.boxed(type), written.span(), span, scope).test();
    Scope matched = rules.narrowing.assuming(value, Known.boxed(type), scope);
    if (pattern.name().text().equals("_")) {
      return new Condition(List.of(), steps.then(isInstance), matched, scope);
    }
    // A Collection<String> that is a `List items` is a List<String>.
    LocalSymbol name =
        rules.variables.introduce(
            pattern.name(),
            type.erasure().isReference()
                    && rules.known.refine(rules.known.of(value), type)
                        instanceof KnownType.OfClass fuller
                    && fuller.erasure().equals(type.erasure())
                ? fuller
                : type,
            scope);
    Expression cast = Code.isAbsent(held) ? held : Code.cast(held, Numbers.boxed(name.type()));
    Expression bind =
        Block.of(
            List.of(
                new WriteLocal(
                    name, name.type() instanceof Primitive ? Code.unbox(cast) : cast, span)),
            Code.constant(true, span),
            span);
    return new Condition(
        List.of(new Declare(name, Code.zero(name.type(), span), pattern.span())),
        steps.then(new And(isInstance, bind, span)),
        matched.with(name),
        scope);
  }

  private KnownType tested(Cst.Type node, Scope scope) {
    KnownType type =
        rules.written.reified(
            rules.written.valueType(node, scope.types()), "be tested for", node.span());
    rules.forms.add(new SourceForms.TypeTest(node.span(), type));
    return type;
  }

  private Condition test(
      Expression value, Span ofValue, KnownType tested, Span ofType, Span span, Scope scope) {
    if (value.type() instanceof Primitive) {
      return Condition.of(
          rules.report.fail(
              Problem.UNDEFINED_OPERATOR,
              ofValue,
              "'instanceof' needs an object, but this is " + value.type()),
          scope);
    }
    if (tested.erasure() instanceof Primitive primitive) {
      return Condition.of(
          rules.report.fail(
              Problem.UNDEFINED_OPERATOR,
              ofType,
              "no object is an instance of " + tested,
              "test for " + primitive.box()),
          scope);
    }
    return new Condition(
        List.of(),
        new InstanceOf(value, tested.erasure(), span),
        rules.narrowing.assuming(value, tested, scope),
        scope);
  }
}
