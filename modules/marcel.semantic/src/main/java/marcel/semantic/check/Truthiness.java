package marcel.semantic.check;

import java.util.List;
import java.util.Map;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.Expression.Constant;
import marcel.semantic.ast.Expression.Declare;
import marcel.semantic.ast.Expression.If;
import marcel.semantic.ast.Expression.Invalid;
import marcel.semantic.ast.Expression.Not;
import marcel.semantic.ast.Expression.Truth;
import marcel.semantic.lookup.Known;
import marcel.semantic.lookup.Numbers;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Truth: any value as a {@code bool}, and the conditions that declare a variable. */
final class Truthiness {
  private static final LibraryMethod UNWRAP =
      LibraryMethod.of(Known.OPTIONALS, "unwrap", Known.OBJECT, Known.OBJECT);
  private static final Map<Type, Type> OPTIONAL_CONTENTS =
      Map.of(
          ClassType.of("java.util.Optional"), Known.OBJECT,
          ClassType.of("java.util.OptionalInt"), Primitive.INT.box(),
          ClassType.of("java.util.OptionalLong"), Primitive.LONG.box(),
          ClassType.of("java.util.OptionalDouble"), Primitive.DOUBLE.box());

  private final Rules rules;

  /** A condition: what runs first, the test, and the scope of the code that it guards. */
  record Guard(List<Expression> setup, Expression test, Scope scope) {}

  Truthiness(Rules rules) {
    this.rules = rules;
  }

  Expression of(Expression value) {
    Span span = value.span();
    if (value.type() == Primitive.BOOL || Code.isAbsent(value)) {
      return value;
    }
    if (value.type() instanceof Primitive || value.type() == PseudoType.NULL) {
      // Every number is truthy, zero included.
      return Block.of(List.of(value), Code.constant(value.type() != PseudoType.NULL, span), span);
    }
    return new Truth(value, span);
  }

  static Expression not(Expression test, Span span) {
    if (test instanceof Constant constant && constant.value() instanceof Boolean value) {
      return Code.constant(!value, span);
    }
    return test instanceof Not negation ? negation.operand() : new Not(test, span);
  }

  Guard guard(Cst.Condition node, Scope scope) {
    return switch (node) {
      case Cst.Expression test ->
          new Guard(List.of(), rules.expressions.condition(test, scope), scope);
      case Cst.Local declaration -> declaring(declaration, scope);
    };
  }

  private Guard declaring(Cst.Local node, Scope scope) {
    Span span = node.span();
    Type declared = rules.locals.declaredType(node.variable(), scope);
    Expression value = unwrap(initializer(node, declared, scope), declared);
    Type type = declared != null ? declared : rules.locals.infer(node.variable().name(), value);
    LocalSymbol variable = rules.locals.introduce(node.variable().name(), type, scope);

    Temporaries setup = new Temporaries();
    Expression test = of(Code.read(variable, span));
    if (Numbers.numeric(type) == type && value.type().isReference()) {
      // A primitive cannot hold the null that makes the condition false.
      Expression held = setup.hold(value);
      test = held.type().equals(Known.STRING) ? of(held) : Code.isNotNull(held);
      value =
          new If(test, rules.conversions.convert(held, type), Code.zero(type, span), type, span);
    }
    setup.add(new Declare(variable, rules.conversions.convert(value, type), span));
    return new Guard(setup.statements(), test, scope.with(variable));
  }

  private Expression initializer(Cst.Local node, @Nullable Type declared, Scope scope) {
    if (node.initializer() == null) {
      return new Invalid(node.span());
    }
    Operand operand = rules.operands.prepare(node.initializer(), scope);
    return declared == null || Operands.isClosed(operand)
        ? rules.operands.alone(operand)
        : rules.operands.complete(operand, declared);
  }

  private static Expression unwrap(Expression value, @Nullable Type declared) {
    // An erased Object may be an Optional too, and truth goes by the run-time class.
    Type content =
        value.type().equals(Known.OBJECT) ? Known.OBJECT : OPTIONAL_CONTENTS.get(value.type());
    if (content == null || (declared != null && OPTIONAL_CONTENTS.containsKey(declared))) {
      return value;
    }
    return Code.cast(UNWRAP.call(value.span(), value), content);
  }
}
