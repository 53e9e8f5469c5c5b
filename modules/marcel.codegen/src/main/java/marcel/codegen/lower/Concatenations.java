package marcel.codegen.lower;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import marcel.lexer.Span;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Concatenate;
import marcel.semantic.ast.Expression.Constant;
import marcel.semantic.ast.Expression.New;
import marcel.semantic.symbol.ArrayType;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.SymbolTable;
import marcel.semantic.symbol.Type;

/** Turns a concatenation into calls on a {@code StringBuilder}, or one of {@code String.concat}. */
final class Concatenations {
  private static final ClassType BUILDER = ClassType.of("java.lang.StringBuilder");
  private static final ClassType VALUE_TEXT = ClassType.of("marcel.lang.runtime.ValueText");

  /** The types whose subclasses show what they hold in their text. */
  private static final List<ClassSymbol> CONTAINERS =
      List.of(
          new ClassSymbol("java.util.Collection"),
          new ClassSymbol("java.util.Map"),
          new ClassSymbol("java.util.Map$Entry"),
          new ClassSymbol("java.util.Dictionary"));

  /** A builder of the default size holds this much after growing once. */
  private static final int SHORT_TEXT = 34;

  private static final int GUESSED_PART_LENGTH = 12;

  private Concatenations() {}

  static Expression expand(Concatenate node, SymbolTable symbols) {
    List<Expression> parts = new ArrayList<>(node.parts().size());
    for (Expression part : node.parts()) {
      parts.add(mayShowArray(part.type(), symbols) ? withArraysShown(part) : part);
    }
    return join(parts, node.span());
  }

  /** Formats each operand as Java's {@code +} does. */
  static Expression join(List<Expression> operands, Span span) {
    List<Expression> parts = new ArrayList<>(operands.size());
    int guessedLength = 0;
    for (Expression part : operands) {
      int length =
          part instanceof Constant constant && constant.value() instanceof String text
              ? text.length()
              : GUESSED_PART_LENGTH;
      if (length > 0) {
        parts.add(part);
        guessedLength += length;
      }
    }
    if (parts.size() == 2 && isObject(parts.getFirst()) && isObject(parts.getLast())) {
      return pair(parts.getFirst(), parts.getLast(), span);
    }
    Expression chain = newBuilder(guessedLength, span);
    for (Expression part : parts) {
      MethodSymbol append = Nodes.method(BUILDER, "append", appendedAs(part.type()));
      chain = Nodes.call(chain, append, List.of(part), BUILDER, part.span());
    }
    return Nodes.callWithoutArguments(chain, BUILDER, "toString", ClassType.STRING, span);
  }

  /** Whether a value of the type may be an array, or a collection that holds one. */
  private static boolean mayShowArray(Type type, SymbolTable symbols) {
    if (!(type instanceof ClassType named) || type.equals(ClassType.STRING)) {
      return type instanceof ArrayType;
    }
    ClassInfo info = symbols.find(named.symbol());
    return type.equals(ClassType.OBJECT)
        || info == null
        || info.isInterface()
        || !Collections.disjoint(Supertypes.of(named.symbol(), symbols), CONTAINERS);
  }

  private static Expression withArraysShown(Expression part) {
    MethodSymbol of = Nodes.method(VALUE_TEXT, "of", ClassType.OBJECT);
    return Nodes.call(null, of, List.of(part), ClassType.STRING, part.span());
  }

  private static boolean isObject(Expression part) {
    return !(part.type() instanceof Primitive || part.type() instanceof PseudoType);
  }

  /**
   * A builder would copy the text of {@code text += more} three times, and this copies it once. The
   * {@code new} copies no characters: it keeps the result a new object when {@code right} is empty.
   */
  private static Expression pair(Expression left, Expression right, Span span) {
    MethodSymbol concat = Nodes.method(ClassType.STRING, "concat", ClassType.STRING);
    Expression joined =
        Nodes.call(text(left), concat, List.of(text(right)), ClassType.STRING, span);
    return new New(
        Nodes.method(ClassType.STRING, MethodSymbol.CONSTRUCTOR, ClassType.STRING),
        null,
        List.of(joined),
        span);
  }

  /** Never null, although a string can be, and so can what an object's {@code toString} returns. */
  private static Expression text(Expression part) {
    if (!part.type().equals(ClassType.STRING)) {
      return valueOf(valueOf(part));
    }
    return part instanceof Constant constant && constant.value() != null ? part : valueOf(part);
  }

  private static Expression valueOf(Expression part) {
    MethodSymbol valueOf = Nodes.method(ClassType.STRING, "valueOf", ClassType.OBJECT);
    return Nodes.call(null, valueOf, List.of(part), ClassType.STRING, part.span());
  }

  private static Expression newBuilder(int guessedLength, Span span) {
    if (guessedLength <= SHORT_TEXT) {
      return new New(Nodes.method(BUILDER, MethodSymbol.CONSTRUCTOR), null, List.of(), span);
    }
    // A larger number would take an entry in the constant pool.
    Expression capacity = Nodes.integer(Math.min(guessedLength, Short.MAX_VALUE), span);
    return new New(
        Nodes.method(BUILDER, MethodSymbol.CONSTRUCTOR, Primitive.INT),
        null,
        List.of(capacity),
        span);
  }

  private static Type appendedAs(Type type) {
    if (type == Primitive.BYTE || type == Primitive.SHORT) {
      return Primitive.INT;
    }
    return type instanceof Primitive || type.equals(ClassType.STRING) ? type : ClassType.OBJECT;
  }
}
