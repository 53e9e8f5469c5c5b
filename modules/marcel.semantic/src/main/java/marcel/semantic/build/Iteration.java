package marcel.semantic.build;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import marcel.lexer.Span;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.ArrayLength;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.Expression.Compare;
import marcel.semantic.ast.Expression.Invalid;
import marcel.semantic.ast.Expression.Loop;
import marcel.semantic.ast.Expression.Operation;
import marcel.semantic.ast.Expression.ReadElement;
import marcel.semantic.ast.Expression.Relation;
import marcel.semantic.symbol.ArrayType;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.types.CoreTypes;

/**
 * A loop over the elements of something, with room for what is done with each.
 *
 * @param setup what runs once, first
 * @param before what runs ahead of each pass
 * @param element the current element, to be read once in each pass
 * @param after what runs behind each pass
 * @param exit the end of the loop, to which {@code before} or {@code after} jump
 */
public record Iteration(
    List<Expression> setup,
    List<Expression> before,
    Expression element,
    List<Expression> after,
    Exit exit) {
  public static Iteration ofError(Span span) {
    Exit exit = new Exit("exit");
    return new Iteration(List.of(), List.of(exit.jump(span)), new Invalid(span), List.of(), exit);
  }

  /** {@return the whole loop, as a statement} */
  public Expression loop(Expression pass) {
    Span span = element.span();
    List<Expression> body = new ArrayList<>(before);
    body.add(pass);
    body.addAll(after);
    return Code.then(setup, exit.after(new Loop(Block.of(body, span), span)), span);
  }

  public static Iteration ofArray(Expression source, ArrayType type) {
    Span span = source.span();
    Temporaries setup = new Temporaries();
    Expression array = Code.read(setup.variable(type, source), span);
    return indexed(
        setup,
        new ArrayLength(array, span),
        index -> new ReadElement(array, index, type.element(), span));
  }

  // The length is read on each pass, since a StringBuilder may change under the loop.
  public static Iteration ofText(Expression source) {
    Span span = source.span();
    ClassType owner =
        source.type().equals(CoreTypes.STRING) ? CoreTypes.STRING : CoreTypes.CHAR_SEQUENCE;
    Temporaries setup = new Temporaries();
    Expression text = setup.hold(source);
    LibraryMethod charAt = LibraryMethod.of(owner, "charAt", Primitive.CHAR, Primitive.INT);
    return indexed(
        setup,
        LibraryMethod.of(owner, "length", Primitive.INT).callOn(text, span),
        index -> charAt.callOn(text, span, index));
  }

  private static Iteration indexed(
      Temporaries setup, Expression length, Function<Expression, Expression> elementAt) {
    Span span = length.span();
    LocalSymbol counter = setup.variable(Primitive.INT, Code.constant(0, span));
    Expression index = Code.read(counter, span);
    Exit exit = new Exit("exit");
    return new Iteration(
        setup.statements(),
        List.of(exit.unless(new Compare(Relation.LESS, index, length, span))),
        elementAt.apply(index),
        List.of(Code.step(counter, Operation.ADD, span)),
        exit);
  }
}
