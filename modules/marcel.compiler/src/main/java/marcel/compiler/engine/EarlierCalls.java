package marcel.compiler.engine;

import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Set;
import marcel.lexer.stack.DeepStack;
import marcel.parser.Cst;
import org.jspecify.annotations.Nullable;

/**
 * Gives each call of an earlier script's function that script as its receiver, so that overloads,
 * named arguments and default values are resolved as in any other call.
 */
final class EarlierCalls {
  private final Set<String> functions;

  private EarlierCalls(Set<String> functions) {
    this.functions = functions;
  }

  static Cst.File redirect(Cst.File file, Set<String> functions) {
    return functions.isEmpty()
        ? file
        : (Cst.File) DeepStack.run(() -> new EarlierCalls(functions).rewrite(file));
  }

  private Object rewrite(Object part) {
    if (part instanceof List<?> parts) {
      return parts.stream().map(this::rewrite).toList();
    }
    if (!(part instanceof Cst node) || seesNoInstance(node)) {
      return part;
    }
    Cst rebuilt = rebuild(node);
    if (rebuilt instanceof Cst.Call call
        && call.receiver() == null
        && functions.contains(call.name().text())) {
      Cst.Expression receiver =
          new Cst.Identifier(Surroundings.receiverOf(call.name().text()), call.name().span());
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

  private Cst rebuild(Cst node) {
    RecordComponent[] components = node.getClass().getRecordComponents();
    Class<?>[] types = new Class<?>[components.length];
    @Nullable Object[] values = new Object[components.length];
    try {
      for (int i = 0; i < components.length; i++) {
        Object value = components[i].getAccessor().invoke(node);
        types[i] = components[i].getType();
        values[i] = value == null ? null : rewrite(value);
      }
      return node.getClass().getConstructor(types).newInstance(values);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("every node is a public record", e);
    }
  }
}
