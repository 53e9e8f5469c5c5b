package marcel.semantic.check.statements;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Return;
import marcel.semantic.build.Code;
import marcel.semantic.check.Rules;
import marcel.semantic.scope.Expected;
import marcel.semantic.scope.Frame;
import marcel.semantic.scope.Scope;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;

/** {@code return}, {@code break} and {@code continue}. */
final class Jumps {
  private final Rules rules;

  Jumps(Rules rules) {
    this.rules = rules;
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
                : scope.site().enclosing() != null
                    ? "it cannot leave a function of an anonymous class"
                    : "a branch of a 'switch' ends without one"));
    return Code.brokenJump(span);
  }

  Expression toLabel(String keyword, Cst.Name label, Span span, Scope scope) {
    Scope.LoopExits loop = scope.loopNamed(label.text());
    if (loop != null) {
      return inLoop(keyword, span, scope.inLoop(loop));
    }
    List<String> labels = new ArrayList<>();
    for (Scope.LoopExits around = scope.loop(); around != null; around = around.outer()) {
      labels.addAll(around.label() == null ? List.of() : List.of(around.label()));
    }
    rules.report.unknown(
        Problem.INVALID_JUMP,
        label,
        "no loop around this is named '"
            + label.text()
            + "'"
            + (scope.frame().kind() == Frame.Kind.LAMBDA ? ", within this lambda" : ""),
        () -> labels);
    return Code.brokenJump(span);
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
              ? rules.targets.valueless(value, target)
              : rules.targets.convert(value, target, node.value().span());
    }
    return frame.returning(value, span);
  }

  private Expression bare(Frame frame, Span span) {
    Type result = frame.result();
    if (result == PseudoType.INFERRED || result == Primitive.VOID) {
      return new Return(null, span);
    }
    if (result == PseudoType.ERROR || (frame.mayOmitValue() && result.isReference())) {
      return new Return(Code.constant(null, span), span);
    }
    return rules.targets.returnNeedsValue(result, span);
  }

  private Expression wrong(Span span, String message) {
    rules.report.error(Problem.INVALID_JUMP, span, message);
    return Code.brokenJump(span);
  }
}
