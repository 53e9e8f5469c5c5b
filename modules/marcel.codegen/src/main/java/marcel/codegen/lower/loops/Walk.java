package marcel.codegen.lower.loops;

import static marcel.codegen.lower.loops.LoopCode.BOOL;
import static marcel.codegen.lower.loops.LoopCode.INT;
import static marcel.codegen.lower.loops.LoopCode.OBJECT;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import marcel.lexer.Span;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Arithmetic;
import marcel.semantic.ast.Expression.ArrayLength;
import marcel.semantic.ast.Expression.Break;
import marcel.semantic.ast.Expression.Declare;
import marcel.semantic.ast.Expression.Labeled;
import marcel.semantic.ast.Expression.Loop;
import marcel.semantic.ast.Expression.Operation;
import marcel.semantic.ast.Expression.ReadElement;
import marcel.semantic.ast.Expression.ReadLocal;
import marcel.semantic.ast.Expression.Relation;
import marcel.semantic.ast.Label;
import marcel.semantic.symbol.ArrayType;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * How the elements of a receiver are visited. It makes the same calls on a collection as the
 * library does, so a lambda that changes the collection meets the same fate.
 */
record Walk(Type receiver, Type element) {
  private static final ClassType COLLECTION = ClassType.of("java.util.Collection");
  private static final ClassType SET = ClassType.of("java.util.Set");

  /**
   * What the body of a loop can know of the walk.
   *
   * @param end the label that ends it
   * @param hasMore tests whether another element follows this one
   */
  record Cursor(Label end, Expression hasMore) {}

  /** {@return the walk for a method's first parameter, if there is one} */
  static @Nullable Walk of(Type parameter, Type argument) {
    if (argument instanceof PseudoType) {
      return null;
    } else if (parameter.equals(COLLECTION)
        || parameter.equals(LibraryTypes.LIST)
        || parameter.equals(LibraryTypes.ITERABLE)) {
      return new Walk(parameter, OBJECT);
    } else if (parameter.equals(LibraryTypes.MAP)) {
      return new Walk(parameter, LibraryTypes.ENTRY);
    } else if (parameter.equals(LibraryTypes.TEXT)) {
      return argument.equals(ClassType.STRING) ? new Walk(argument, Primitive.CHAR) : null;
    } else if (parameter instanceof ArrayType array) {
      return array.element() instanceof Primitive element
              && !LibraryTypes.PRIMITIVES.contains(element)
          ? new Walk(array, element.box())
          : new Walk(array, array.element());
    }
    for (Primitive element : LibraryTypes.PRIMITIVES) {
      if (parameter.equals(LibraryTypes.collectionOf(element))
          || parameter.equals(LibraryTypes.listOf(element))
          || parameter.equals(LibraryTypes.rangeOf(element))) {
        return new Walk(parameter, element);
      }
    }
    return null;
  }

  boolean isOverMap() {
    return receiver.equals(LibraryTypes.MAP);
  }

  boolean isOverText() {
    return receiver.equals(ClassType.STRING);
  }

  /** Whether it boxes, as the library does for {@code bool}, {@code byte} and {@code short}. */
  boolean boxesElements() {
    return receiver instanceof ArrayType array && !array.element().equals(element);
  }

  private boolean isByIndex() {
    return isOverText() || receiver instanceof ArrayType;
  }

  /** Whether the receiver may be of a class whose iterator is somebody's own code. */
  boolean mayRunOtherCode() {
    return !isByIndex()
        && !(element instanceof Primitive primitive
            && receiver.equals(LibraryTypes.rangeOf(primitive)));
  }

  /** {@return the test, at run time, that it is not} */
  Expression isPlain(ReadLocal self, LoopCode code) {
    return code.support(
        BOOL, "isPlain", isOverMap() ? self : code.upcast(LibraryTypes.ITERABLE, self));
  }

  /**
   * {@return the number of elements, or 0 for an {@code Iterable}, which may allow one walk only}
   */
  Expression size(ReadLocal self, LoopCode code) {
    if (receiver instanceof ArrayType) {
      return new ArrayLength(self, code.span());
    }
    return receiver.equals(LibraryTypes.ITERABLE)
        ? code.integer(0)
        : code.call(INT, self, isOverText() ? "length" : "size");
  }

  /** {@return a loop that runs {@code body} with {@code current} set to each element in turn} */
  Expression loop(
      ReadLocal self, LocalSymbol current, Function<Cursor, Expression> body, LoopCode code) {
    Label end = new Label("walk");
    Span span = code.span();
    List<Expression> before = new ArrayList<>();
    Expression hasNext;
    Expression round;
    if (isByIndex()) {
      ReadLocal index = code.declare(before, INT, code.integer(0));
      Expression next =
          receiver instanceof ArrayType array
              ? code.as(element, new ReadElement(self, index, array.element(), span))
              : code.call(element, self, "charAt", index);
      hasNext = code.compare(index, Relation.LESS, size(self, code));
      Expression following =
          new Arithmetic(Operation.ADD, index, code.integer(1), Primitive.INT, span);
      Cursor cursor = new Cursor(end, code.compare(following, Relation.LESS, size(self, code)));
      round =
          code.block(new Declare(current, next, span), body.apply(cursor), code.increment(index));
    } else {
      Type type = LibraryTypes.iteratorOf(element);
      Expression elements = isOverMap() ? code.call(SET, self, "entrySet") : self;
      ReadLocal iterator = code.declare(before, type, code.call(type, elements, "iterator"));
      hasNext = code.call(BOOL, iterator, "hasNext");
      Cursor cursor = new Cursor(end, hasNext);
      round = code.block(new Declare(current, next(iterator, code), span), body.apply(cursor));
    }
    Expression exit = code.when(code.not(hasNext), new Break(end, span));
    return code.block(
        before, new Labeled(end, new Loop(code.block(exit, round), span), LoopCode.VOID, span));
  }

  private Expression next(ReadLocal iterator, LoopCode code) {
    if (element instanceof Primitive primitive) {
      return code.call(element, iterator, "next" + LibraryTypes.nameOf(primitive));
    }
    Expression next = code.call(OBJECT, iterator, "next");
    return isOverMap() ? code.cast(element, next) : next;
  }
}
