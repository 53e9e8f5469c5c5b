package marcel.semantic.check;

import java.util.List;
import java.util.function.Function;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.Expression.Invalid;
import marcel.semantic.ast.Expression.Lambda;
import marcel.semantic.ast.Expression.Return;
import marcel.semantic.ast.Expression.Throw;
import marcel.semantic.ast.Trees;
import marcel.semantic.lookup.Known;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;

/** {@code return}, {@code throw}, {@code break} and {@code continue}. */
final class Jumps {
  private final Rules rules;

  Jumps(Rules rules) {
    this.rules = rules;
  }

  /**
   * {@return what stands for a jump that is in error, so that no missing return is reported too}
   */
  static Expression broken(Span span) {
    return new Throw(new Invalid(span), span);
  }

  Expression throwing(Cst.Throw node, Scope scope) {
    return new Throw(rules.expressions.as(node.exception(), scope, Known.THROWABLE), node.span());
  }

  Expression inLoop(String keyword, Span span, Scope scope) {
    Scope.LoopExits loop = scope.loop();
    if (loop != null) {
      return (keyword.equals("break") ? loop.toEnd() : loop.toNextPass()).jump(span);
    }
    boolean inLambda = scope.frame().kind() == Frame.Kind.LAMBDA;
    rules.report.error(
        Problem.INVALID_JUMP,
        span,
        "'" + keyword + "' is not inside a loop",
        new Diagnostic.Help(
            inLambda
                ? "it cannot leave a lambda; use a 'for' loop"
                : "a branch of a 'switch' ends without one"));
    return broken(span);
  }

  Expression returning(Cst.Return node, Scope scope) {
    Span span = node.span();
    Frame frame = scope.frame();
    Type result = frame.result();
    Expression value =
        node.value() == null
            ? null
            : rules.expressions.check(node.value(), scope, frame.expected());
    if (frame.kind() == Frame.Kind.INITIALIZER || scope.async() == Scope.Async.BLOCK) {
      boolean async = scope.async() == Scope.Async.BLOCK;
      return wrong(
          span,
          async ? "'return' cannot leave an async block" : "'return' is not inside a function");
    }
    if (value == null) {
      return bare(frame, span);
    }
    if (result == Primitive.VOID
        && frame.kind() == Frame.Kind.BLOCK
        && value.type() != PseudoType.ERROR) {
      return wrong(span, "this function is void, so its 'return' takes no value");
    }
    if (frame.expected() instanceof Expected.Target target && node.value() != null) {
      value =
          value.type() == Primitive.VOID && frame.mayOmitValue()
              ? rules.statements.valueless(value, target)
              : rules.conversions.convert(value, target, node.value().span());
    }
    return returning(value, frame, span);
  }

  private Expression bare(Frame frame, Span span) {
    Type result = frame.result();
    if (result == PseudoType.INFERRED || result == Primitive.VOID) {
      return new Return(null, span);
    }
    if (result == PseudoType.ERROR || (frame.mayOmitValue() && result.isReference())) {
      return new Return(Code.constant(null, span), span);
    }
    return needsValue(result, span);
  }

  Expression needsValue(Type result, Span span) {
    return wrong(span, "this 'return' needs a value of type " + result);
  }

  private Expression wrong(Span span, String message) {
    rules.report.error(Problem.INVALID_JUMP, span, message);
    return broken(span);
  }

  /** {@return a return of a value that was checked against what the frame expects} */
  static Expression returning(Expression value, Frame frame) {
    return returning(value, frame, value.span());
  }

  private static Expression returning(Expression value, Frame frame, Span span) {
    if (value.type() == PseudoType.NOTHING) {
      return value;
    }
    if (value.type() == Primitive.VOID || frame.result() == Primitive.VOID) {
      return Block.of(List.of(value, new Return(null, span)), span);
    }
    frame.returned().add(value.type());
    return new Return(value, span);
  }

  /** {@return a body with each of its own returns replaced; those of its lambdas stay} */
  static Expression mapReturns(Expression node, Function<Return, Expression> replace) {
    if (node instanceof Lambda) {
      return node;
    }
    Expression rebuilt = Trees.mapChildren(node, child -> mapReturns(child, replace));
    return rebuilt instanceof Return exit ? replace.apply(exit) : rebuilt;
  }
}
