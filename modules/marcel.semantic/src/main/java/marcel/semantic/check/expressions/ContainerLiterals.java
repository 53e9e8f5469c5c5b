package marcel.semantic.check.expressions;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.parser.reading.BindingReading;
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
import marcel.semantic.overload.Applicability;
import marcel.semantic.overload.Operand;
import marcel.semantic.scope.Expected;
import marcel.semantic.scope.Scope;
import marcel.semantic.symbol.ArrayType;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CommonType;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Family;
import marcel.semantic.types.Known;
import marcel.semantic.types.Numbers;
import org.jspecify.annotations.Nullable;

/** The arrays, lists and sets that {@code [a, b]} and {@code [for …]} become. */
final class ContainerLiterals {
  private static final LibraryMethod ADD =
      LibraryMethod.of(CoreTypes.COLLECTION, "add", Primitive.BOOL, CoreTypes.OBJECT);
  private static final LibraryMethod NEW_ENTRY =
      LibraryMethod.constructor(
          ClassType.of("java.util.AbstractMap$SimpleEntry"), CoreTypes.OBJECT, CoreTypes.OBJECT);

  private final Rules rules;

  ContainerLiterals(Rules rules) {
    this.rules = rules;
  }

  Expression literal(Cst.ListLiteral node, Scope scope, Expected expected) {
    List<Operand> elements = new ArrayList<>(node.elements().size());
    for (Cst.Expression element : elementsOf(node, scope)) {
      elements.add(new Operand.Deferred(element, scope));
    }
    return list(elements, expected.orAnyObject(), scope, node.span());
  }

  Operand open(Cst.ListLiteral node, Scope scope) {
    List<Operand> elements = new ArrayList<>(node.elements().size());
    for (Cst.Expression element : elementsOf(node, scope)) {
      elements.add(rules.expressions.operands.open(element, scope));
    }
    return new Operand.ListLiteral(
        elements, arrayOf(Operand.typesOf(elements), scope, node.span()), scope, node.span());
  }

  List<Cst.Expression> elementsOf(Cst.ListLiteral node, Scope scope) {
    return BindingReading.elements(
        node,
        rules.report.source(),
        name -> rules.calls.isTaken(new Cst.Name(name, node.span()), scope));
  }

  Expression list(List<Operand> given, Expected.Target expected, Scope scope, Span span) {
    if (given.size() == 2
        && Known.read(expected.knownType()) instanceof KnownType.OfClass pair
        && pair.erasure().equals(CoreTypes.PAIR)) {
      return entry(given, pair, span);
    }
    List<Operand> operands = new ArrayList<>(given);
    Type target = expected.type();
    Type collection = writtenCollection(expected);
    if (collection != null) {
      operands.replaceAll(this::opened);
      target =
          takes(collection, new Operand.ListLiteral(operands, CoreTypes.OBJECTS, scope, span))
              ? collection
              : target;
    }
    Containers.Shape shape =
        target == PseudoType.ERROR
            ? new Containers.Shape(Containers.Kind.ARRAY, target)
            : rules.containers.shape(target);
    if (shape == null) {
      return arrayOfCommonType(operands, scope, span);
    }
    Expected.Target wanted = elementTarget(shape, expected);
    List<Expression> elements = new ArrayList<>(operands.size());
    for (Operand element : operands) {
      elements.add(rules.expressions.operands.assign(element, wanted));
      if (shape.kind() != Containers.Kind.ARRAY) {
        rules.expressions.nestedArrays.check(elements.getLast(), wanted);
      }
    }
    return target == PseudoType.ERROR
        ? new Invalid(span)
        : holding(elements, wanted, Containers.filled(shape, elements, target, span));
  }

  /** The two parts of {@code associate { [it, it.length()] }} each keep their own type. */
  private Expression entry(List<Operand> parts, KnownType.OfClass wanted, Span span) {
    Expression[] values = new Expression[2];
    KnownType[] types = new KnownType[2];
    for (int i = 0; i < 2; i++) {
      Expected.Target target = Expected.target(CoreTypes.OBJECT, wanted.arguments().get(i));
      values[i] = rules.expressions.operands.assign(parts.get(i), target);
      types[i] = rules.known.partOfLiteral(List.of(values[i]), target);
    }
    return rules.known.note(
        Code.upcast(NEW_ENTRY.create(span, values), CoreTypes.MAP_ENTRY),
        Known.of(CoreTypes.MAP_ENTRY, types));
  }

  /**
   * {@return the collection that only a type argument asks for, or null} The inner literal of
   * {@code List<List<String>> rows = [['a']]} has the static target Object, and is a list all the
   * same.
   */
  private @Nullable Type writtenCollection(Expected.Target target) {
    return target.known() instanceof KnownType.OfClass written
            && !written.isInferred()
            && !written.erasure().equals(target.type())
            && rules.hierarchy.isSubtype(written.erasure(), target.type())
            && rules.containers.shape(written.erasure()) != null
        ? written.erasure()
        : null;
  }

  /** A type argument never makes a literal wrong, nor cuts a number down. */
  boolean takes(Type collection, Operand literal) {
    return rules.applicability.phase(literal, collection) != Applicability.Phase.NEVER
        && !rules.applicability.losesDigits(literal, collection);
  }

  private Operand opened(Operand element) {
    return element instanceof Operand.Deferred deferred
        ? rules.expressions.operands.open(deferred.node(), deferred.scope())
        : element;
  }

  private Expected.Target elementTarget(Containers.Shape shape, Expected.Target container) {
    KnownType element =
        container.known() == null || !shape.element().isReference()
            ? null
            : rules.generics.element(container.known());
    return element == null
        ? Expected.target(shape.element())
        : Expected.target(shape.element(), element);
  }

  /**
   * {@return a new container, known by the element that its target has written, or else by its own}
   */
  private Expression holding(
      List<Expression> elements, Expected.Target wanted, Expression container) {
    if (!wanted.type().isReference() || container.type() instanceof ArrayType) {
      return container;
    }
    KnownType sequence = Known.of(CoreTypes.ITERABLE, rules.known.partOfLiteral(elements, wanted));
    return rules.known.note(
        container, rules.known.refine(sequence, KnownType.of(container.type())));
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

  Expression comprehension(Operand.Comprehension given, Expected.Target expected) {
    Span span = given.span();
    Operand.Comprehension loop = given;
    Type target = expected.type();
    Type collection = writtenCollection(expected);
    if (collection != null) {
      loop = new Operand.Comprehension(given.eachKept(), opened(given.result()), span);
      target = takes(collection, loop) ? collection : target;
    }
    Containers.Shape shape = rules.containers.shape(target);
    Expected.Target wanted =
        shape == null ? Expected.target(CoreTypes.OBJECT) : elementTarget(shape, expected);
    if (shape != null && shape.kind() == Containers.Kind.ARRAY) {
      return intoArray(loop, wanted);
    }
    Containers.Kind kind = shape == null ? Containers.Kind.LIST : shape.kind();
    Expression result = resultOf(loop, wanted);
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
    Type type = shape == null ? Family.listOf(result.type()) : target;
    // Which class implements it is no part of what is known.
    Expression filled = rules.known.asWritten(Code.upcast(sink, type), KnownType.of(type));
    return holding(List.of(result), wanted, setup.then(filled));
  }

  /** A number keeps its own type unless it must be widened, since that makes the list primitive. */
  private Expression resultOf(Operand.Comprehension loop, Expected.Target wanted) {
    Type element = wanted.knownType().erasure();
    boolean takesNumbers =
        Numbers.numeric(element) != null || rules.hierarchy.isSubtype(Primitive.INT.box(), element);
    if (wanted.type() instanceof Primitive || !(takesNumbers || wanted.knownType().isInferred())) {
      return rules.expressions.operands.assign(loop.result(), wanted);
    }
    Expression result = rules.expressions.operands.alone(loop.result());
    Expression converted = rules.targets.convert(result, wanted, loop.result().span());
    return converted.type().equals(Numbers.boxed(result.type())) ? result : converted;
  }

  // The count is not known until the end, so the array doubles as it fills, and is then cut.
  private Expression intoArray(Operand.Comprehension loop, Expected.Target element) {
    ArrayType type = new ArrayType(element.type());
    Span span = loop.span();
    Temporaries setup = new Temporaries();
    LocalSymbol buffer =
        setup.variable(type, new NewArray(type, List.of(Code.constant(8, span)), span));
    LocalSymbol count = setup.variable(Primitive.INT, Code.constant(0, span));
    Expression filled = Code.read(count, span);
    Expression array = Code.read(buffer, span);
    Expression doubled = new Arithmetic(Operation.ADD, filled, filled, Primitive.INT, span);

    Temporaries pass = new Temporaries();
    Expression value = pass.hold(rules.expressions.operands.assign(loop.result(), element));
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
