package marcel.semantic.check.expressions;

import java.util.List;
import java.util.Objects;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.Expression.WriteLocal;
import marcel.semantic.build.BoxCalls;
import marcel.semantic.build.Code;
import marcel.semantic.build.Iteration;
import marcel.semantic.build.LibraryMethod;
import marcel.semantic.build.Temporaries;
import marcel.semantic.check.Rules;
import marcel.semantic.overload.Argument;
import marcel.semantic.overload.Operand;
import marcel.semantic.overload.Reading;
import marcel.semantic.scope.Expected;
import marcel.semantic.scope.Qualifier;
import marcel.semantic.scope.Scope;
import marcel.semantic.symbol.ArrayType;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Known;
import marcel.semantic.types.Numbers;

/**
 * {@code a in b}: {@code b.contains(a)}, or {@code containsKey} for a map, with {@code a} evaluated
 * first.
 */
final class Membership {
  private static final LibraryMethod KEYS =
      LibraryMethod.of(CoreTypes.MAP, "keySet", CoreTypes.SET);

  private final Rules rules;

  Membership(Rules rules) {
    this.rules = rules;
  }

  Expression test(Operand sought, Cst.Expression node, Span span, Scope scope) {
    Expression container = rules.expressions.value(node, scope);
    KnownType whole = rules.known.of(container);
    boolean isMap = rules.generics.isA(whole, CoreTypes.MAP);
    KnownType element =
        Known.boxed(
            Objects.requireNonNullElse(
                isMap
                    ? rules.generics.argument(whole, CoreTypes.MAP, 0)
                    : rules.generics.element(whole),
                Known.ANY));
    Temporaries setup = new Temporaries();
    Expression value =
        rules.known.hold(
            setup,
            rules.expressions.operands.madeFor(
                sought, Expected.target(CoreTypes.OBJECT, Known.written(element))));
    if (Code.isAbsent(value) || Code.isAbsent(container)) {
      return setup.then(Code.absent(value, container, span));
    }
    // A narrower number is widened, so that a set or map still finds it at once.
    if (Numbers.isNarrowerBox(Numbers.boxed(rules.known.of(value).erasure()), element.erasure())) {
      value =
          rules.known.hold(
              setup,
              rules.targets.convert(
                  value, Expected.target(CoreTypes.OBJECT, Known.written(element)), span));
    }
    if (needsEquality(value, element.erasure())
        || (container.type() instanceof ArrayType && element instanceof KnownType.OfArray)) {
      Expression keys =
          isMap
              ? rules.known.note(
                  KEYS.callOn(rules.targets.convert(container, CoreTypes.MAP), span),
                  Known.of(CoreTypes.SET, element))
              : container;
      return setup.then(search(value, rules.statements.iteration(keys), span));
    }
    rules.mismatches.checkAgainstWritten(value, element, sought.span());
    Reading call =
        rules.calls.method(
            new Qualifier.Value(container),
            new Cst.Name(isMap ? "containsKey" : "contains", span),
            List.of(Argument.of(new Operand.Value(value, sought.span()))),
            scope);
    if (call instanceof Reading.Refused) {
      return rules.report.fail(
          Problem.UNDEFINED_OPERATOR,
          span,
          "'in' is not defined for " + rules.known.of(value) + " and " + whole,
          Objects.requireNonNullElse(
              rules.missingArguments.advice(container),
              "a method or extension named 'contains' would define it"));
    }
    return setup.then(Code.truth(rules.targets.requireValue(call.finish(), span)));
  }

  /**
   * {@return whether {@code ==} could hold where {@code contains} would not, as in {@code 2.0 in
   * [1, 2]}}
   */
  private boolean needsEquality(Expression value, Type element) {
    Type type = Numbers.boxed(rules.known.of(value).erasure());
    return type.equals(CoreTypes.STRING)
        ? element.equals(Primitive.CHAR.box()) && Comparisons.oneCharacter(value) != null
        : !type.equals(element) && Comparisons.isNumber(type) && Comparisons.isNumber(element);
  }

  private Expression search(Expression value, Iteration iteration, Span span) {
    Temporaries setup = new Temporaries();
    LocalSymbol found = setup.variable(Primitive.BOOL, Code.constant(false, span));
    Expression equal =
        value.type().isReference() && Comparisons.isNumber(rules.known.of(value).erasure())
            ? BoxCalls.equal(iteration.element(), value, span)
            : rules.expressions.equal(iteration.element(), value, span);
    setup.add(
        iteration.loop(
            Code.when(
                equal,
                Block.of(
                    List.of(
                        new WriteLocal(found, Code.constant(true, span), span),
                        iteration.exit().jump(span)),
                    span))));
    return setup.then(Code.read(found, span));
  }
}
