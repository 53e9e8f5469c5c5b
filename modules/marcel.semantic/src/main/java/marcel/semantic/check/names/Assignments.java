package marcel.semantic.check.names;

import java.util.List;
import marcel.lexer.Span;
import marcel.parser.BinaryOperator;
import marcel.parser.Cst;
import marcel.parser.UnaryOperator;
import marcel.semantic.ast.Expression;
import marcel.semantic.build.Code;
import marcel.semantic.build.Constants;
import marcel.semantic.build.Temporaries;
import marcel.semantic.check.Rules;
import marcel.semantic.check.expressions.OperatorUse;
import marcel.semantic.overload.Argument;
import marcel.semantic.overload.Operand;
import marcel.semantic.scope.Expected;
import marcel.semantic.scope.Qualifier;
import marcel.semantic.scope.Scope;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Numbers;

/** {@code =}, the compound assignments, {@code ++} and {@code --}. */
final class Assignments {
  private final Rules rules;

  Assignments(Rules rules) {
    this.rules = rules;
  }

  Expression check(Cst.Assignment node, Scope scope, Expected expected) {
    boolean used = expected != Expected.Free.DISCARDED;
    BinaryOperator operator = node.operator();
    if (operator == null) {
      Operand value = new Operand.Deferred(node.value(), scope);
      return rules.names.places.use(
          node.target(),
          Places.Intent.ASSIGN,
          scope,
          place -> rules.names.stores.write(place, value, used, scope));
    }
    return rules.names.places.use(
        node.target(),
        Places.Intent.UPDATE,
        scope,
        place -> {
          Temporaries setup = new Temporaries();
          Place pinned = rules.names.places.pin(place, setup);
          Expression old = rules.names.places.read(pinned, scope);
          Operand right = rules.expressions.prepare(node.value(), scope);
          OperatorUse use = new OperatorUse(operator, place.span(), scope);
          return setup.then(update(pinned, old, use, right, used));
        });
  }

  Expression step(Cst.Unary node, Scope scope, Expected expected) {
    UnaryOperator operator = node.operator();
    boolean up =
        operator == UnaryOperator.PRE_INCREMENT || operator == UnaryOperator.POST_INCREMENT;
    boolean givesOld =
        operator == UnaryOperator.POST_INCREMENT || operator == UnaryOperator.POST_DECREMENT;
    boolean used = expected != Expected.Free.DISCARDED;
    Span span = node.span();
    OperatorUse use =
        new OperatorUse(up ? BinaryOperator.ADD : BinaryOperator.SUBTRACT, span, scope);
    Operand one = new Operand.Value(Code.constant(1, span));
    return rules.names.places.use(
        node.operand(),
        Places.Intent.UPDATE,
        scope,
        place -> {
          Temporaries setup = new Temporaries();
          Place pinned = rules.names.places.pin(place, setup);
          Expression old = rules.names.places.read(pinned, scope);
          Type type = rules.known.of(old).erasure();
          if (type.equals(CoreTypes.STRING) || Primitive.unboxed(type) == Primitive.BOOL) {
            return rules.calls.noOperator(operator.symbol(), old, List.of(), span, scope);
          }
          if (!used || !givesOld) {
            return setup.then(update(pinned, old, use, one, used));
          }
          Expression kept = rules.known.hold(setup, old);
          setup.add(update(pinned, kept, use, one, false));
          return setup.then(kept);
        });
  }

  private Expression update(
      Place place, Expression old, OperatorUse use, Operand right, boolean used) {
    // `names + 'x'` is a String, which `names += 'x'` could not store.
    boolean addsElement =
        use.operator() == BinaryOperator.ADD
            && rules.hierarchy.isSubtype(old.type(), CoreTypes.COLLECTION)
            && right.type().equals(CoreTypes.STRING);
    Expression value =
        (addsElement
                ? rules.calls.method(
                    new Qualifier.Value(old),
                    new Cst.Name("plus", use.span()),
                    List.of(Argument.of(right)),
                    use.scope())
                : rules.expressions.operate(use, old, right))
            .finish();
    // Arithmetic on a Byte, Short or Character gives an int, which must become that again.
    Primitive held = Numbers.numeric(rules.known.of(old).erasure());
    if (value.type() == Primitive.INT && held != null && held.compareTo(Primitive.INT) < 0) {
      value = Constants.numeric(value, held);
    }
    Expression result = rules.targets.convert(value, old.type());
    return Code.isAbsent(old)
        ? result
        : rules.names.stores.write(place, new Operand.Value(result), used, use.scope());
  }
}
