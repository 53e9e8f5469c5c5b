package marcel.compiler.host;

import java.util.Map;
import marcel.lexer.stack.DeepStack;
import marcel.parser.Cst;
import marcel.parser.Rewriter;

/**
 * Gives each call of an earlier script's function that script as its receiver, so that overloads,
 * named arguments and default values are resolved as in any other call.
 */
public final class EarlierCalls {
  private final Map<String, String> receivers;

  private EarlierCalls(Map<String, String> receivers) {
    this.receivers = receivers;
  }

  /** Takes, by function, the variable that holds its script. */
  public static Cst.File redirect(Cst.File file, Map<String, String> receivers) {
    return receivers.isEmpty()
        ? file
        : (Cst.File) DeepStack.run(() -> new EarlierCalls(receivers).rewrite(file));
  }

  private Cst rewrite(Cst node) {
    if (seesNoInstance(node)) {
      return node;
    }
    if (node instanceof Cst.AnonymousClass creation) {
      // A call in its members may mean a function that it inherits, which only the checker can
      // tell.
      return Rewriter.mapChildren(
          creation, child -> child instanceof Cst.Member ? child : rewrite(child));
    }
    Cst rebuilt = Rewriter.mapChildren(node, this::rewrite);
    if (rebuilt instanceof Cst.Call call
        && call.receiver() == null
        && receivers.containsKey(call.name().text())) {
      Cst.Expression receiver =
          new Cst.Identifier(receivers.get(call.name().text()), call.name().span());
      return new Cst.Call(
          receiver,
          false,
          call.name(),
          call.cast(),
          call.arguments(),
          call.trailing(),
          call.span());
    }
    return rebuilt;
  }

  private static boolean seesNoInstance(Cst node) {
    return node instanceof Cst.ClassDeclaration
        || node instanceof Cst.Parameter
        || (node instanceof Cst.Function function
            && function.modifiers().has(Cst.ModifierKeyword.STATIC))
        || (node instanceof Cst.Field field && field.modifiers().has(Cst.ModifierKeyword.STATIC));
  }
}
