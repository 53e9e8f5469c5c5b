package marcel.semantic.check;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Arithmetic;
import marcel.semantic.ast.Expression.ArrayLength;
import marcel.semantic.ast.Expression.ArrayOf;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.Expression.Compare;
import marcel.semantic.ast.Expression.Invalid;
import marcel.semantic.ast.Expression.NewArray;
import marcel.semantic.ast.Expression.Operation;
import marcel.semantic.ast.Expression.Relation;
import marcel.semantic.ast.Expression.WriteElement;
import marcel.semantic.ast.Expression.WriteLocal;
import marcel.semantic.lookup.Family;
import marcel.semantic.lookup.Hierarchy;
import marcel.semantic.lookup.Known;
import marcel.semantic.symbol.ArrayType;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import org.jspecify.annotations.Nullable;

/** The arrays, lists and sets that {@code [a, b]} and {@code [for …]} become, and their copies. */
final class Containers {
  private static final LibraryMethod ADD =
      LibraryMethod.of(Known.COLLECTION, "add", Primitive.BOOL, Known.OBJECT);

  private final Rules rules;

  /** What a target asks for, in the order that overloads prefer. */
  enum Kind {
    ARRAY,
    LIST,
    SET
  }

  /** A target that is a container; its elements are primitive only if the target says so. */
  record Shape(Kind kind, Type element) {}

  Containers(Rules rules) {
    this.rules = rules;
  }

  /** {@return what a literal with this target is made as, or null if it is no container} */
  @Nullable Shape shape(Type target) {
    if (target instanceof ArrayType array) {
      return new Shape(Kind.ARRAY, array.element());
    }
    Hierarchy hierarchy = rules.hierarchy;
    if (!(target instanceof ClassType) || !hierarchy.isSubtype(target, Known.ITERABLE)) {
      return null;
    }
    Family family = Family.holding(target, hierarchy);
    Type element = family == null ? Known.OBJECT : family.element();
    if (hierarchy.isSubtype(implementation(Kind.LIST, family), target)) {
      return new Shape(Kind.LIST, element);
    }
    return hierarchy.isSubtype(implementation(Kind.SET, family), target)
        ? new Shape(Kind.SET, element)
        : null;
  }

  private static ClassType implementation(Kind kind, @Nullable Family family) {
    if (family == null) {
      return kind == Kind.SET ? Known.HASH_SET : Known.ARRAY_LIST;
    }
    return kind == Kind.SET ? family.hashSet() : family.arrayList();
  }

  /** {@return the type of {@code [for …]} with results of this type and no target} */
  static Type listOf(Type result) {
    Family family = Family.of(result);
    return result == PseudoType.ERROR ? result : family == null ? Known.LIST : family.list();
  }

  /** {@return the type of {@code [a, b]} with elements of these types and no target} */
  Type arrayOf(List<Type> elements, Scope scope, Span span) {
    Type common = CommonType.declarable(rules.commonType.of(elements, scope.user()));
    return rules.types.arrayOf(common, span);
  }

  Expression literal(Cst.ListLiteral node, Scope scope, Expected expected) {
    List<Operand> elements = new ArrayList<>(node.elements().size());
    for (Cst.Expression element : node.elements()) {
      elements.add(new Operand.Deferred(element, scope));
    }
    return build(new Operand.Listed(elements, scope, node.span()), targetOf(expected));
  }

  static Type targetOf(Expected expected) {
    return expected instanceof Expected.Target target ? target.type() : Known.OBJECT;
  }

  Expression build(Operand.Listed literal, Type target) {
    Span span = literal.span();
    Shape shape = target == PseudoType.ERROR ? new Shape(Kind.ARRAY, target) : shape(target);
    if (shape == null) {
      return arrayOfCommonType(literal);
    }
    List<Expression> elements = new ArrayList<>(literal.elements().size());
    for (Operand element : literal.elements()) {
      elements.add(rules.operands.assign(element, shape.element()));
    }
    return target == PseudoType.ERROR ? new Invalid(span) : filled(shape, elements, target, span);
  }

  private static Expression filled(Shape shape, List<Expression> elements, Type target, Span span) {
    ArrayType arrayType = new ArrayType(shape.element());
    Expression array = new ArrayOf(arrayType, elements, span);
    Family family = Family.of(shape.element());
    ClassType made = implementation(shape.kind(), family);
    if (shape.kind() == Kind.ARRAY) {
      return array;
    }
    if (elements.isEmpty()) {
      return Code.upcast(LibraryMethod.constructor(made).create(span), target);
    }
    // Nothing else has the new array, so a list may keep it.
    return Code.upcast(
        family != null && shape.kind() == Kind.LIST
            ? LibraryMethod.of(made, "wrap", made, arrayType).call(span, array)
            : copy(array, shape.kind(), family),
        target);
  }

  private Expression arrayOfCommonType(Operand.Listed literal) {
    List<Expression> elements = new ArrayList<>(literal.elements().size());
    List<Type> types = new ArrayList<>(literal.elements().size());
    for (Operand element : literal.elements()) {
      elements.add(rules.operands.alone(element));
      types.add(elements.getLast().type());
    }
    if (!(arrayOf(types, literal.scope(), literal.span()) instanceof ArrayType type)) {
      return new Invalid(literal.span());
    }
    elements.replaceAll(element -> rules.conversions.convert(element, type.element()));
    return new ArrayOf(type, elements, literal.span());
  }

  Expression build(Operand.Collected loop, Type target) {
    Span span = loop.span();
    Shape shape = shape(target);
    if (shape != null && shape.kind() == Kind.ARRAY) {
      return intoArray(loop, new ArrayType(shape.element()));
    }
    Kind kind = shape == null ? Kind.LIST : shape.kind();
    Expression result =
        shape != null && shape.element() instanceof Primitive element
            ? rules.operands.assign(loop.result(), element)
            : rules.operands.alone(loop.result());
    if (result.type() == PseudoType.ERROR) {
      return result;
    }
    Family family =
        Family.of(shape == null || !Code.isAbsent(result) ? result.type() : shape.element());
    if (shape != null && !rules.hierarchy.isSubtype(implementation(kind, family), target)) {
      family = null;
    }
    ClassType made = implementation(kind, family);
    Temporaries setup = new Temporaries();
    Expression sink = setup.hold(LibraryMethod.constructor(made).create(span));
    Expression add =
        family == null
            ? ADD.callOn(sink, span, Code.box(result))
            : LibraryMethod.of(made, "add", Primitive.BOOL, family.element())
                .callOn(sink, span, result);
    setup.add(eachKept(loop, add));
    return setup.then(Code.upcast(sink, shape == null ? listOf(result.type()) : target));
  }

  // The count is not known until the end, so the array doubles as it fills, and is then cut.
  private Expression intoArray(Operand.Collected loop, ArrayType type) {
    Span span = loop.span();
    Temporaries setup = new Temporaries();
    LocalSymbol buffer =
        setup.variable(type, new NewArray(type, List.of(Code.constant(8, span)), span));
    LocalSymbol count = setup.variable(Primitive.INT, Code.constant(0, span));
    Expression filled = Code.read(count, span);
    Expression array = Code.read(buffer, span);
    Expression doubled = new Arithmetic(Operation.ADD, filled, filled, Primitive.INT, span);

    Temporaries pass = new Temporaries();
    Expression value = pass.hold(rules.operands.assign(loop.result(), type.element()));
    pass.add(
        Code.when(
            new Compare(Relation.EQUAL, filled, new ArrayLength(array, span), span),
            new WriteLocal(buffer, resized(array, type, doubled), span)));
    pass.add(new WriteElement(array, filled, value, type.element(), span));
    setup.add(eachKept(loop, pass.then(Code.step(count, Operation.ADD, span))));
    return setup.then(resized(array, type, filled));
  }

  private static Expression resized(Expression array, ArrayType type, Expression length) {
    Type erased = type.element() instanceof Primitive ? type : Known.OBJECTS;
    LibraryMethod copyOf = LibraryMethod.of(Known.ARRAYS, "copyOf", erased, erased, Primitive.INT);
    return Code.cast(copyOf.call(array.span(), array, length), type);
  }

  private static Expression eachKept(Operand.Collected loop, Expression action) {
    Expression kept = loop.filter() == null ? action : Code.when(loop.filter(), action);
    return loop.walk().loop(Block.of(List.of(loop.variable(), kept), loop.span()));
  }

  /** {@return an array's elements in a new collection of the target type, or null} */
  @Nullable Expression copyOfArray(Expression array, ArrayType type, Type target) {
    Shape shape = shape(target);
    if (shape == null
        || shape.kind() == Kind.ARRAY
        || (shape.element() instanceof Primitive && !shape.element().equals(type.element()))) {
      return null;
    }
    Family family = Family.of(type.element());
    boolean primitive = rules.hierarchy.isSubtype(implementation(shape.kind(), family), target);
    return Code.unlessNull(array, held -> copy(held, shape.kind(), primitive ? family : null));
  }

  private static Expression copy(Expression array, Kind kind, @Nullable Family family) {
    ClassType made = implementation(kind, family);
    return family != null
        ? LibraryMethod.constructor(made, array.type()).create(array.span(), array)
        : LibraryMethod.of(
                Known.ARRAY_CONVERSIONS, kind == Kind.SET ? "toSet" : "toList", made, Known.OBJECT)
            .call(array.span(), array);
  }

  /** {@return a list as a new set or a set as a new list, of the target type; or null} */
  @Nullable Expression copyOfCollection(Expression value, Type target) {
    Shape shape = shape(target);
    if (shape == null
        || shape.kind() == Kind.ARRAY
        || !rules.hierarchy.isSubtype(
            value.type(), shape.kind() == Kind.SET ? Known.LIST : Known.SET)) {
      return null;
    }
    Family held = Family.holding(value.type(), rules.hierarchy);
    Family wanted = Family.of(shape.element());
    if (held != null && wanted != null && held != wanted) {
      return null;
    }
    ClassType made = implementation(shape.kind(), wanted != null ? wanted : held);
    if (!rules.hierarchy.isSubtype(made, target)) {
      made = implementation(shape.kind(), null);
    }
    LibraryMethod copy = LibraryMethod.constructor(made, Known.COLLECTION);
    return Code.unlessNull(value, source -> copy.create(value.span(), source));
  }
}
