package marcel.semantic.check;

import java.util.List;
import java.util.function.Function;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.ArrayLength;
import marcel.semantic.ast.Expression.Compare;
import marcel.semantic.ast.Expression.Operation;
import marcel.semantic.ast.Expression.ReadElement;
import marcel.semantic.ast.Expression.Relation;
import marcel.semantic.lookup.Family;
import marcel.semantic.lookup.Known;
import marcel.semantic.symbol.ArrayType;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import org.jspecify.annotations.Nullable;

/** How each kind of source is walked. Arrays, text, ranges and primitive collections never box. */
final class Walks {
  private static final LibraryMethod ITERATOR =
      LibraryMethod.of(Known.ITERABLE, "iterator", Known.ITERATOR);
  private static final LibraryMethod HAS_NEXT =
      LibraryMethod.of(Known.ITERATOR, "hasNext", Primitive.BOOL);
  private static final LibraryMethod NEXT = LibraryMethod.of(Known.ITERATOR, "next", Known.OBJECT);
  private static final LibraryMethod ENTRIES = LibraryMethod.of(Known.MAP, "entrySet", Known.SET);

  private final Rules rules;

  Walks(Rules rules) {
    this.rules = rules;
  }

  /** {@return the walk over a source; a map is one only if its entries are {@code takenApart}} */
  Walk over(Cst.Expression node, boolean takenApart, Scope scope) {
    if (Expressions.bare(node) instanceof Cst.Range range) {
      return rules.ranges.walk(range, scope);
    }
    Span span = node.span();
    Expression source = rules.expressions.value(node, scope);
    Type type = source.type();
    if (type == PseudoType.NOTHING) {
      return array(source, Known.OBJECTS);
    }
    if (type instanceof ArrayType array) {
      return array(source, array);
    }
    if (takenApart && is(type, Known.MAP)) {
      return iterator(ITERATOR.callOn(ENTRIES.callOn(source, span), span), null, Known.MAP_ENTRY);
    }
    Family family = Family.holding(type, rules.hierarchy);
    if (is(type, Known.ITERABLE)) {
      LibraryMethod start =
          family == null
              ? ITERATOR
              : LibraryMethod.of(family.iterable(), "iterator", family.iterator());
      return iterator(
          start.callOn(source, span), family, is(type, Known.DYNOBJ) ? Known.DYNOBJ : Known.OBJECT);
    }
    if (is(type, Known.ITERATOR)) {
      return iterator(source, family, Known.OBJECT);
    }
    if (is(type, Known.CHAR_SEQUENCE)) {
      return text(source);
    }
    if (type != PseudoType.ERROR && !rules.isIncomplete(type)) {
      rules.fail(Problem.TYPE_MISMATCH, span, "a loop cannot walk " + type, wayOut(type));
    }
    return Walk.ofError(span);
  }

  private boolean is(Type type, ClassType kind) {
    return type instanceof ClassType && rules.hierarchy.isSubtype(type, kind);
  }

  private String wayOut(Type type) {
    if (is(type, Known.MAP)) {
      return "take each entry apart, as in 'for ((String key, int value) in map)', or walk 'entrySet()'";
    }
    if (type.equals(Known.OBJECT)) {
      return "say what it is, as in '(value as List)'";
    }
    return Operators.integral(type) != null
        ? "count with a range, as in '0..<n'"
        : "it takes an array, a range, text, an Iterable or an Iterator";
  }

  static Walk array(Expression source, ArrayType type) {
    Span span = source.span();
    Temporaries setup = new Temporaries();
    Expression array = Code.read(setup.variable(type, source), span);
    return indexed(
        setup,
        new ArrayLength(array, span),
        index -> new ReadElement(array, index, type.element(), span));
  }

  // The length is read on each pass, since a StringBuilder may change under the loop.
  private static Walk text(Expression source) {
    Span span = source.span();
    ClassType owner = source.type().equals(Known.STRING) ? Known.STRING : Known.CHAR_SEQUENCE;
    Temporaries setup = new Temporaries();
    Expression text = setup.hold(source);
    LibraryMethod charAt = LibraryMethod.of(owner, "charAt", Primitive.CHAR, Primitive.INT);
    return indexed(
        setup,
        LibraryMethod.of(owner, "length", Primitive.INT).callOn(text, span),
        index -> charAt.callOn(text, span, index));
  }

  private static Walk indexed(
      Temporaries setup, Expression length, Function<Expression, Expression> elementAt) {
    Span span = length.span();
    LocalSymbol counter = setup.variable(Primitive.INT, Code.constant(0, span));
    Expression index = Code.read(counter, span);
    Exit exit = new Exit("exit");
    return new Walk(
        setup.statements(),
        List.of(exit.unless(new Compare(Relation.LESS, index, length, span))),
        elementAt.apply(index),
        List.of(Code.step(counter, Operation.ADD, span)),
        exit);
  }

  private Walk iterator(Expression source, @Nullable Family family, ClassType elementType) {
    Span span = source.span();
    Temporaries setup = new Temporaries();
    Expression iterator = setup.hold(source);
    Expression element =
        family == null
            ? rules.conversions.convert(NEXT.callOn(iterator, span), elementType)
            : LibraryMethod.of(family.iterator(), "next" + family.prefix(), family.element())
                .callOn(iterator, span);
    Exit exit = new Exit("exit");
    return new Walk(
        setup.statements(),
        List.of(exit.unless(HAS_NEXT.callOn(iterator, span))),
        element,
        List.of(),
        exit);
  }
}
