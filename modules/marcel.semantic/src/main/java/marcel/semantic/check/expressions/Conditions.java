package marcel.semantic.check.expressions;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import marcel.lexer.Span;
import marcel.parser.BinaryOperator;
import marcel.parser.Cst;
import marcel.parser.UnaryOperator;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Declare;
import marcel.semantic.ast.Expression.If;
import marcel.semantic.ast.Expression.Invalid;
import marcel.semantic.build.Code;
import marcel.semantic.build.Constants;
import marcel.semantic.build.LibraryMethod;
import marcel.semantic.build.Temporaries;
import marcel.semantic.check.Parentheses;
import marcel.semantic.check.Rules;
import marcel.semantic.flow.nullness.SourceForms;
import marcel.semantic.mistakes.NumberConditions;
import marcel.semantic.overload.Operand;
import marcel.semantic.scope.Condition;
import marcel.semantic.scope.Expected;
import marcel.semantic.scope.Scope;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Numbers;
import org.jspecify.annotations.Nullable;

/** What {@code if} and its kin test: any value by its truth, {@code &&}, {@code ||}, {@code !}. */
final class Conditions {
  private static final LibraryMethod UNWRAP =
      LibraryMethod.of(CoreTypes.OPTIONALS, "unwrap", CoreTypes.OBJECT, CoreTypes.OBJECT);
  private static final ClassType OPTIONAL = ClassType.of("java.util.Optional");
  private static final Map<Type, Type> OPTIONAL_CONTENTS =
      Map.of(
          OPTIONAL,
          CoreTypes.OBJECT,
          ClassType.of("java.util.OptionalInt"),
          Primitive.INT.box(),
          ClassType.of("java.util.OptionalLong"),
          Primitive.LONG.box(),
          ClassType.of("java.util.OptionalDouble"),
          Primitive.DOUBLE.box());

  private final Rules rules;

  Conditions(Rules rules) {
    this.rules = rules;
  }

  /** {@return whether the condition is truthy, and the scopes that follow from each answer} */
  Condition check(Cst.Condition node, Scope scope) {
    return switch (node) {
      case Cst.Local declaration -> declaring(declaration, scope);
      case Cst.Expression test -> check(test, scope, inner -> rules.expressions.value(test, inner));
    };
  }

  /** As above; {@code value} checks an expression that is not made of other conditions. */
  private Condition check(Cst.Expression node, Scope scope, Function<Scope, Expression> value) {
    Cst.Expression inside = Parentheses.inside(node);
    Condition condition;
    if (inside instanceof Cst.Unary unary && unary.operator() == UnaryOperator.NOT) {
      condition = check(unary.operand(), scope).negated(unary.span());
    } else if (inside instanceof Cst.Binary binary && isLogical(binary.operator())) {
      condition = logical(binary, scope);
    } else if (inside instanceof Cst.InstanceOfBinding test) {
      condition = rules.expressions.casts.binding(test, scope);
    } else if (inside instanceof Cst.InstanceOf test) {
      condition = rules.expressions.casts.instanceOf(test, scope);
    } else {
      Expression tested = value.apply(rules.narrowing.during(node, scope));
      NumberConditions.check(tested, node, rules);
      return Condition.of(Code.truth(tested), rules.narrowing.after(node, scope));
    }
    rules.indexed(node.span(), condition.test());
    return condition;
  }

  static boolean isLogical(BinaryOperator operator) {
    return operator == BinaryOperator.AND || operator == BinaryOperator.OR;
  }

  /**
   * The right side of {@code &&} runs only if the left is true, and that of {@code ||} if false.
   */
  Condition logical(Cst.Binary node, Scope scope) {
    boolean isAnd = node.operator() == BinaryOperator.AND;
    Condition left =
        check(
            node.left(),
            scope,
            inner -> rules.expressions.operators.leftOperand(node, inner, Expected.Free.VALUE));
    Scope ofRight = isAnd ? left.whenTrue() : left.whenFalse();
    rules.notes.scope(node.right().span(), ofRight);
    Condition right = check(node.right(), ofRight);
    if (Code.isAbsent(left.test())) {
      return left;
    }
    Expression test = Constants.logical(isAnd, left.test(), right.test(), node.operatorSpan());
    Scope either =
        scope.afterAny(
            isAnd
                ? List.of(left.whenFalse(), right.whenFalse())
                : List.of(left.whenTrue(), right.whenTrue()));
    // These only declare the names of patterns, so they may run before either side.
    List<Expression> setup = new ArrayList<>(left.setup());
    setup.addAll(right.setup());
    return isAnd
        ? new Condition(setup, test, right.whenTrue(), either)
        : new Condition(setup, test, either, right.whenFalse());
  }

  private Condition declaring(Cst.Local node, Scope before) {
    Span span = node.span();
    Cst.Name name = node.variable().name();
    KnownType declared = rules.variables.declaredType(node.variable(), before);
    Expression value =
        unwrap(initializer(node, declared, rules.narrowing.during(node, before)), declared);
    Scope scope = rules.narrowing.after(node, before);
    LocalSymbol variable =
        declared != null
            ? rules.variables.introduce(name, declared, scope)
            : rules.variables.introduce(name, rules.variables.infer(name, value), value, scope);
    rules.forms.add(new SourceForms.Tested(variable));
    Type type = variable.type();
    Temporaries setup = new Temporaries();
    Expression test = Code.truth(Code.read(variable, span));
    if (Numbers.numeric(type) == type && value.type().isReference()) {
      // A primitive cannot hold the null that makes the condition false.
      Expression held = rules.known.hold(setup, value);
      test = held.type().equals(CoreTypes.STRING) ? Code.truth(held) : Code.isNotNull(held);
      value = new If(test, rules.targets.convert(held, type), Code.zero(type, span), type, span);
    }
    setup.add(
        new Declare(
            variable,
            rules.targets.convert(
                value,
                declared == null ? Expected.target(type) : Expected.target(declared),
                value.span()),
            span));
    return new Condition(setup.statements(), test, scope.with(variable), scope);
  }

  private Expression initializer(Cst.Local node, @Nullable KnownType declared, Scope scope) {
    if (node.initializer() == null) {
      return new Invalid(node.span());
    }
    Operand operand = rules.expressions.operands.prepare(node.initializer(), scope);
    return declared == null || operand.hasFixedType()
        ? rules.expressions.operands.alone(operand)
        : rules.expressions.operands.complete(operand, Expected.target(declared));
  }

  private Expression unwrap(Expression value, @Nullable KnownType declared) {
    // An erased Object may be an Optional too, and truth goes by the run-time class.
    Type content =
        value.type().equals(CoreTypes.OBJECT)
            ? CoreTypes.OBJECT
            : OPTIONAL_CONTENTS.get(value.type());
    if (content == null
        || (declared != null && OPTIONAL_CONTENTS.containsKey(declared.erasure()))) {
      return value;
    }
    KnownType whole = rules.known.of(value);
    KnownType inside =
        rules.generics.isA(whole, OPTIONAL)
            ? rules.generics.argument(whole, OPTIONAL, 0)
            : KnownType.of(OPTIONAL_CONTENTS.getOrDefault(whole.erasure(), CoreTypes.OBJECT));
    boolean isOptional = OPTIONAL_CONTENTS.containsKey(whole.erasure());
    return Code.cast(
        rules.known.note(UNWRAP.call(value.span(), value), isOptional ? inside : whole), content);
  }
}
