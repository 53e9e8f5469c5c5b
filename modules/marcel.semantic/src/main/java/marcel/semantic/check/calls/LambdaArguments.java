package marcel.semantic.check.calls;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.check.Parentheses;
import marcel.semantic.check.Reading;
import marcel.semantic.overload.Operand;
import marcel.semantic.scope.Scope;
import org.jspecify.annotations.Nullable;

/** Which calls may leave their lambdas unchecked until the call around them has been chosen. */
final class LambdaArguments {
  private LambdaArguments() {}

  /**
   * {@return whether there are lambdas, and nothing else depends on when they are checked} In
   * {@code show(ids.each { last = it }, last)} the first argument declares a variable for the
   * second.
   */
  static boolean canWait(List<Cst.Argument> arguments, Cst.@Nullable Lambda trailing, Scope scope) {
    List<Cst> written = new ArrayList<>(arguments);
    boolean hasLambda = trailing != null && written.add(trailing);
    for (Cst.Argument argument : arguments) {
      hasLambda |= argument.value() instanceof Cst.Lambda;
    }
    return hasLambda && !(scope.site().isScriptCode() && mayDeclareScriptVariable(written, scope));
  }

  private static boolean mayDeclareScriptVariable(List<Cst> nodes, Scope scope) {
    for (Cst node : nodes) {
      if ((node instanceof Cst.Assignment assignment
              && assignment.operator() == null
              && Parentheses.inside(assignment.target()) instanceof Cst.Identifier word
              && scope.find(word.name()) == null)
          || mayDeclareScriptVariable(node.children(), scope)) {
        return true;
      }
    }
    return false;
  }

  /** {@return the operand of a call that is written at {@code span}} */
  static Operand operand(Reading call, Span span) {
    return call instanceof Reading.Waiting(Operand.WaitingCall waiting)
        ? new Operand.WaitingCall(waiting.type(), waiting.finish(), span)
        : new Operand.Value(call.finish(), span);
  }
}
