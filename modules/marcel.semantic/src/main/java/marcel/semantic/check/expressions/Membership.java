package marcel.semantic.check.expressions;

import java.util.List;
import java.util.Objects;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.And;
import marcel.semantic.ast.Expression.ArrayOf;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.Expression.If;
import marcel.semantic.ast.Expression.InstanceOf;
import marcel.semantic.ast.Expression.WriteLocal;
import marcel.semantic.build.BoxCalls;
import marcel.semantic.build.Code;
import marcel.semantic.build.Constants;
import marcel.semantic.build.Iteration;
import marcel.semantic.build.LibraryMethod;
import marcel.semantic.build.Temporaries;
import marcel.semantic.check.Rules;
import marcel.semantic.convert.AddedConversions;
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
import marcel.semantic.types.Family;
import marcel.semantic.types.Known;
import marcel.semantic.types.Numbers;
import org.jspecify.annotations.Nullable;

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
    Expression container = asCharacters(rules.expressions.value(node, scope), sought);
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
    if (container.type().equals(CoreTypes.DYNOBJ)) {
      return setup.then(inDynamic(value, container, span, scope));
    }
    // A dynobj is equal to what it holds.
    if (value.type().equals(CoreTypes.DYNOBJ) && !element.erasure().equals(CoreTypes.DYNOBJ)) {
      Type content = whole.erasure().equals(CoreTypes.STRING) ? CoreTypes.STRING : CoreTypes.OBJECT;
      value = setup.hold(AddedConversions.unwrapped(value, content, rules.hierarchy));
    }
    // A narrower number is widened, so that a set or map still finds it at once.
    if (Numbers.isNarrowerBox(Numbers.boxed(rules.known.of(value).erasure()), element.erasure())) {
      value =
          rules.known.hold(
              setup,
              rules.targets.convert(
                  value, Expected.target(CoreTypes.OBJECT, Known.written(element)), span));
    }
    Family family = Family.holding(whole.erasure(), rules.hierarchy);
    if (family == Family.INT && value.type() == Primitive.LONG) {
      return setup.then(inInts(value, container, span, scope));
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
    Expression unboxes = canBeUnboxed(value, whole, element.erasure());
    // The container is evaluated even if that test spares the call.
    Expression asked = unboxes == null ? container : rules.known.hold(setup, container);
    Reading call = call(asked, isMap ? "containsKey" : "contains", value, span, scope);
    if (call instanceof Reading.Refused) {
      return rules.report.fail(
          Problem.UNDEFINED_OPERATOR,
          span,
          "'in' is not defined for " + rules.known.of(value) + " and " + whole,
          Objects.requireNonNullElse(
              rules.missingTypeArguments.advice(container),
              "a method or extension named 'contains' would define it"));
    }
    Expression found = truth(call, span);
    return setup.then(unboxes == null ? found : new And(unboxes, found, span));
  }

  /**
   * {@return the test that an object must pass to be looked up among primitives; null if none is
   * needed} So {@code null in 1..5} is false, as {@code null == 1} is.
   */
  private @Nullable Expression canBeUnboxed(Expression value, KnownType whole, Type box) {
    Type known = rules.known.of(value).erasure();
    boolean holdsPrimitives =
        Family.holding(whole.erasure(), rules.hierarchy) != null
            || (whole.erasure() instanceof ArrayType array && array.element() instanceof Primitive)
            || (rules.generics.isA(whole, CoreTypes.CHAR_SEQUENCE)
                && known.equals(Primitive.CHAR.box()));
    if (!holdsPrimitives || value.type() instanceof Primitive) {
      return null;
    }
    return known.equals(CoreTypes.OBJECT)
        ? new InstanceOf(value, box, value.span())
        : Code.isNotNull(value);
  }

  private Reading call(
      Expression container, String method, Expression value, Span span, Scope scope) {
    return rules.calls.method(
        new Qualifier.Value(container),
        new Cst.Name(method, span),
        List.of(Argument.of(new Operand.Value(value))),
        scope);
  }

  private Expression truth(Reading call, Span span) {
    return Code.truth(rules.targets.requireValue(call.finish(), span));
  }

  /** In {@code letter in ['a', 'e']}, the strings are characters, as they are for {@code ==}. */
  private Expression asCharacters(Expression container, Operand sought) {
    if (!(container instanceof ArrayOf array)
        || Primitive.unboxed(rules.knownOperands.knownClass(sought)) != Primitive.CHAR) {
      return container;
    }
    List<Expression> letters =
        array.elements().stream().map(Constants::oneCharacter).filter(Objects::nonNull).toList();
    return letters.size() == array.elements().size()
        ? new ArrayOf(new ArrayType(Primitive.CHAR), letters, array.span())
        : container;
  }

  /** Only at run time does a dynobj show whether it holds a map. */
  private Expression inDynamic(Expression value, Expression dynobj, Span span, Scope scope) {
    Temporaries setup = new Temporaries();
    Expression held = setup.hold(dynobj);
    Expression content = AddedConversions.unwrapped(held, CoreTypes.OBJECT, rules.hierarchy);
    return setup.then(
        new If(
            new InstanceOf(content, CoreTypes.MAP, span),
            truth(call(held, "containsKey", value, span, scope), span),
            truth(call(held, "contains", value, span, scope), span),
            Primitive.BOOL,
            span));
  }

  /**
   * A long is looked up as the int that it equals, so {@code size in 0..1000000} needs no search.
   */
  private Expression inInts(Expression value, Expression ints, Span span, Scope scope) {
    Temporaries setup = new Temporaries();
    Expression held = rules.known.hold(setup, ints);
    Expression narrow = Constants.numeric(value, Primitive.INT);
    return setup.then(
        new And(
            rules.expressions.equal(narrow, value, span),
            truth(call(held, "contains", narrow, span, scope), span),
            span));
  }

  /**
   * {@return whether {@code ==} could hold where {@code contains} would not, as in {@code 2.0 in
   * [1, 2]}}
   */
  private boolean needsEquality(Expression value, Type element) {
    Type type = Numbers.boxed(rules.known.of(value).erasure());
    return type.equals(CoreTypes.STRING)
        ? element.equals(Primitive.CHAR.box()) && Constants.oneCharacter(value) != null
        : !type.equals(element) && Numbers.isNumber(type) && Numbers.isNumber(element);
  }

  private Expression search(Expression value, Iteration iteration, Span span) {
    Temporaries setup = new Temporaries();
    LocalSymbol found = setup.variable(Primitive.BOOL, Code.constant(false, span));
    Expression equal =
        value.type().isReference() && Numbers.isNumber(rules.known.of(value).erasure())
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
