package marcel.semantic.check.expressions;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Arithmetic;
import marcel.semantic.ast.Expression.ArrayLength;
import marcel.semantic.ast.Expression.ArrayOf;
import marcel.semantic.ast.Expression.Compare;
import marcel.semantic.ast.Expression.Invalid;
import marcel.semantic.ast.Expression.NewArray;
import marcel.semantic.ast.Expression.Operation;
import marcel.semantic.ast.Expression.Relation;
import marcel.semantic.ast.Expression.WriteElement;
import marcel.semantic.ast.Expression.WriteLocal;
import marcel.semantic.build.Code;
import marcel.semantic.build.LibraryMethod;
import marcel.semantic.build.Temporaries;
import marcel.semantic.check.Rules;
import marcel.semantic.convert.Containers;
import marcel.semantic.overload.Operand;
import marcel.semantic.scope.Expected;
import marcel.semantic.scope.Scope;
import marcel.semantic.symbol.ArrayType;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CommonType;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Family;

/** The arrays, lists and sets that {@code [a, b]} and {@code [for …]} become. */
final class ContainerLiterals {
  private static final LibraryMethod ADD =
      LibraryMethod.of(CoreTypes.COLLECTION, "add", Primitive.BOOL, CoreTypes.OBJECT);

  private final Rules rules;

  ContainerLiterals(Rules rules) {
    this.rules = rules;
  }

  Expression literal(Cst.ListLiteral node, Scope scope, Expected expected) {
    List<Operand> elements = new ArrayList<>(node.elements().size());
    for (Cst.Expression element : node.elements()) {
      elements.add(new Operand.Deferred(element, scope));
    }
    return list(elements, expected.typeOrObject(), scope, node.span());
  }

  Operand open(Cst.ListLiteral node, Scope scope) {
    List<Operand> elements = new ArrayList<>(node.elements().size());
    for (Cst.Expression element : node.elements()) {
      elements.add(rules.expressions.operands.open(element, scope));
    }
    return new Operand.ListLiteral(
        elements, arrayOf(Operand.typesOf(elements), scope, node.span()), scope, node.span());
  }

  Expression list(List<Operand> operands, Type target, Scope scope, Span span) {
    Containers.Shape shape =
        target == PseudoType.ERROR
            ? new Containers.Shape(Containers.Kind.ARRAY, target)
            : rules.containers.shape(target);
    if (shape == null) {
      return arrayOfCommonType(operands, scope, span);
    }
    List<Expression> elements = new ArrayList<>(operands.size());
    for (Operand element : operands) {
      elements.add(rules.expressions.operands.assign(element, shape.element()));
    }
    return target == PseudoType.ERROR
        ? new Invalid(span)
        : Containers.filled(shape, elements, target, span);
  }

  private Expression arrayOfCommonType(List<Operand> operands, Scope scope, Span span) {
    List<Expression> elements = new ArrayList<>(operands.size());
    List<Type> types = new ArrayList<>(operands.size());
    for (Operand element : operands) {
      elements.add(rules.expressions.operands.alone(element));
      types.add(elements.getLast().type());
    }
    if (!(arrayOf(types, scope, span) instanceof ArrayType type)) {
      return new Invalid(span);
    }
    elements.replaceAll(element -> rules.targets.convert(element, type.element()));
    return new ArrayOf(type, elements, span);
  }

  Expression comprehension(Operand.Comprehension loop, Type target) {
    Span span = loop.span();
    Containers.Shape shape = rules.containers.shape(target);
    if (shape != null && shape.kind() == Containers.Kind.ARRAY) {
      return intoArray(loop, new ArrayType(shape.element()));
    }
    Containers.Kind kind = shape == null ? Containers.Kind.LIST : shape.kind();
    Expression result =
        shape != null && shape.element() instanceof Primitive element
            ? rules.expressions.operands.assign(loop.result(), element)
            : rules.expressions.operands.alone(loop.result());
    if (result.type() == PseudoType.ERROR) {
      return result;
    }
    Family family =
        Family.of(shape == null || !Code.isAbsent(result) ? result.type() : shape.element());
    if (shape != null
        && !rules.hierarchy.isSubtype(Containers.implementation(kind, family), target)) {
      family = null;
    }
    ClassType made = Containers.implementation(kind, family);
    Temporaries setup = new Temporaries();
    Expression sink = setup.hold(LibraryMethod.constructor(made).create(span));
    Expression add =
        family == null
            ? ADD.callOn(sink, span, Code.box(result))
            : LibraryMethod.of(made, "add", Primitive.BOOL, family.element())
                .callOn(sink, span, result);
    setup.add(loop.eachKept().apply(add));
    return setup.then(Code.upcast(sink, shape == null ? Family.listOf(result.type()) : target));
  }

  // The count is not known until the end, so the array doubles as it fills, and is then cut.
  private Expression intoArray(Operand.Comprehension loop, ArrayType type) {
    Span span = loop.span();
    Temporaries setup = new Temporaries();
    LocalSymbol buffer =
        setup.variable(type, new NewArray(type, List.of(Code.constant(8, span)), span));
    LocalSymbol count = setup.variable(Primitive.INT, Code.constant(0, span));
    Expression filled = Code.read(count, span);
    Expression array = Code.read(buffer, span);
    Expression doubled = new Arithmetic(Operation.ADD, filled, filled, Primitive.INT, span);

    Temporaries pass = new Temporaries();
    Expression value = pass.hold(rules.expressions.operands.assign(loop.result(), type.element()));
    pass.add(
        Code.when(
            new Compare(Relation.EQUAL, filled, new ArrayLength(array, span), span),
            new WriteLocal(buffer, resized(array, type, doubled), span)));
    pass.add(new WriteElement(array, filled, value, type.element(), span));
    setup.add(loop.eachKept().apply(pass.then(Code.step(count, Operation.ADD, span))));
    return setup.then(resized(array, type, filled));
  }

  private static Expression resized(Expression array, ArrayType type, Expression length) {
    Type erased = type.element() instanceof Primitive ? type : CoreTypes.OBJECTS;
    LibraryMethod copyOf =
        LibraryMethod.of(CoreTypes.ARRAYS, "copyOf", erased, erased, Primitive.INT);
    return Code.cast(copyOf.call(array.span(), array, length), type);
  }

  /** {@return the type of {@code [a, b]} with elements of these types and no target} */
  private Type arrayOf(List<Type> elements, Scope scope, Span span) {
    Type common = CommonType.declarable(rules.commonType.of(elements, scope.user()));
    return rules.types.arrayOf(common, span);
  }
}
