package marcel.semantic.check;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Span;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.Expression.Invalid;
import marcel.semantic.ast.Expression.Loop;

/**
 * A loop over the elements of something, with room for what is done with each.
 *
 * @param setup what runs once, first
 * @param before what runs ahead of each pass
 * @param element the current element, to be read once in each pass
 * @param after what runs behind each pass
 * @param exit the end of the loop, to which {@code before} or {@code after} jump
 */
record Walk(
    List<Expression> setup,
    List<Expression> before,
    Expression element,
    List<Expression> after,
    Exit exit) {
  static Walk ofError(Span span) {
    Exit exit = new Exit("exit");
    return new Walk(List.of(), List.of(exit.jump(span)), new Invalid(span), List.of(), exit);
  }

  /** {@return the whole loop, as a statement} */
  Expression loop(Expression pass) {
    Span span = element.span();
    List<Expression> body = new ArrayList<>(before);
    body.add(pass);
    body.addAll(after);
    return Code.then(setup, exit.after(new Loop(Block.of(body, span), span)), span);
  }
}
