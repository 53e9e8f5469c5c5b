package marcel.codegen.lower;

import java.util.List;
import marcel.lexer.Span;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.And;
import marcel.semantic.ast.Expression.ArrayLength;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.Expression.Compare;
import marcel.semantic.ast.Expression.Constant;
import marcel.semantic.ast.Expression.Declare;
import marcel.semantic.ast.Expression.Not;
import marcel.semantic.ast.Expression.ReadLocal;
import marcel.semantic.ast.Expression.Relation;
import marcel.semantic.ast.Expression.Truth;
import marcel.semantic.symbol.ArrayType;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.SymbolTable;
import org.jspecify.annotations.Nullable;

/**
 * Truth goes by the run-time class. Where the static type already decides what that is, the test is
 * written in place; all else is left to the library.
 */
final class TruthTests {
  private static final ClassType MARCEL_TRUTH = ClassType.of("marcel.lang.MarcelTruth");

  /** The types whose subclasses can be false without being null. */
  private static final List<ClassSymbol> FALSIFIABLE =
      List.of(
          MARCEL_TRUTH.symbol(),
          new ClassSymbol("java.util.Collection"),
          new ClassSymbol("java.util.Map"),
          new ClassSymbol("java.io.File"));

  private TruthTests() {}

  static Expression expand(Truth truth, SymbolTable symbols) {
    Expression value = truth.value();
    Span span = truth.span();
    if (value.type() instanceof PseudoType) {
      return Block.of(List.of(value), new Constant(false, Primitive.BOOL, span), span);
    }
    LocalSymbol held = LocalSymbol.temporary(value.type(), span);
    Expression read = new ReadLocal(held, span);
    Expression content = contentTest(read, span);
    if (content != null) {
      Expression test = new And(Nodes.isNotNull(read, span), content, span);
      return Block.of(List.of(new Declare(held, value, span)), test, span);
    }
    if (value.type() instanceof ClassType type && isTrueUnlessNull(type.symbol(), symbols)) {
      return Nodes.isNotNull(value, span);
    }
    return Nodes.call(
        null,
        Nodes.method(MARCEL_TRUTH, "isTruthy", ClassType.OBJECT),
        List.of(value),
        Primitive.BOOL,
        span);
  }

  /** Returns the test of a value that is not null, if its type is final and has one. */
  private static @Nullable Expression contentTest(Expression value, Span span) {
    if (value.type() instanceof ArrayType) {
      return new Compare(
          Relation.NOT_EQUAL, new ArrayLength(value, span), Nodes.integer(0, span), span);
    }
    if (!(value.type() instanceof ClassType type)) {
      return null;
    }
    return switch (type.symbol().binaryName()) {
      case "java.lang.String" ->
          new Not(Nodes.callWithoutArguments(value, type, "isEmpty", Primitive.BOOL, span), span);
      case "java.lang.Boolean" ->
          Nodes.callWithoutArguments(value, type, "booleanValue", Primitive.BOOL, span);
      case "java.util.regex.Matcher" ->
          Nodes.callWithoutArguments(value, type, "find", Primitive.BOOL, span);
      case "java.util.Optional",
          "java.util.OptionalInt",
          "java.util.OptionalLong",
          "java.util.OptionalDouble" ->
          Nodes.callWithoutArguments(value, type, "isPresent", Primitive.BOOL, span);
      default -> null;
    };
  }

  private static boolean isTrueUnlessNull(ClassSymbol symbol, SymbolTable symbols) {
    ClassInfo info = symbols.find(symbol);
    if (info == null || !info.flags().has(Flag.FINAL)) {
      return false;
    }
    for (ClassSymbol supertype : Supertypes.of(symbol, symbols)) {
      if (FALSIFIABLE.contains(supertype)) {
        return false;
      }
    }
    return true;
  }
}
