package marcel.codegen.lower;

import java.util.List;
import marcel.lexer.Span;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Concatenate;
import marcel.semantic.ast.Expression.Constant;
import marcel.semantic.ast.Expression.New;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.Type;

/** Turns a concatenation into a chain of calls on a {@code StringBuilder}. */
final class Concatenations {
  private static final ClassType BUILDER = ClassType.of("java.lang.StringBuilder");

  private Concatenations() {}

  static Expression expand(Concatenate node) {
    Span span = node.span();
    Expression chain =
        new New(Nodes.method(BUILDER, MethodSymbol.CONSTRUCTOR), null, List.of(), span);
    for (Expression part : node.parts()) {
      if (!(part instanceof Constant constant && "".equals(constant.value()))) {
        MethodSymbol append = Nodes.method(BUILDER, "append", appendedAs(part.type()));
        chain = Nodes.call(chain, append, List.of(part), BUILDER, part.span());
      }
    }
    return Nodes.ask(chain, BUILDER, "toString", ClassType.STRING, span);
  }

  /** As in Java's {@code +}, a {@code char[]} is an object like any other. */
  private static Type appendedAs(Type type) {
    if (type == Primitive.BYTE || type == Primitive.SHORT) {
      return Primitive.INT;
    }
    return type instanceof Primitive || type.equals(ClassType.STRING) ? type : ClassType.OBJECT;
  }
}
