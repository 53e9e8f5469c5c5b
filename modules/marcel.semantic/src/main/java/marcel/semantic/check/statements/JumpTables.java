package marcel.semantic.check.statements;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import marcel.lexer.Span;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Case;
import marcel.semantic.ast.Expression.Constant;
import marcel.semantic.ast.Expression.Switch;
import marcel.semantic.build.Constants;
import marcel.semantic.overload.Operand;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * The jump table of a {@code switch} whose labels are all constant strings or small whole numbers.
 */
final class JumpTables {
  private JumpTables() {}

  /** {@return the table, or null if the subject or a label allows none} */
  static @Nullable Expression of(
      Expression subject, List<List<Expression>> labels, Operand.Merged merged, Span span) {
    boolean text = subject.type().equals(CoreTypes.STRING);
    if (labels.isEmpty() || !(text || isInt(subject.type()))) {
      return null;
    }
    Set<Object> seen = new HashSet<>();
    List<Case> cases = new ArrayList<>();
    for (int i = 0; i < labels.size(); i++) {
      List<Object> keys = new ArrayList<>();
      for (Expression label : labels.get(i)) {
        if (!(label instanceof Constant constant)
            || constant.value() == null
            || !(text ? constant.value() instanceof String : isInt(label.type()))) {
          return null;
        }
        // A label may repeat; the first branch that has it wins.
        Object key = text ? constant.value() : Numbers.cast(constant.value(), Primitive.INT);
        if (seen.add(key)) {
          keys.add(key);
        }
      }
      if (!keys.isEmpty()) {
        cases.add(new Case(keys, merged.arms().get(i)));
      }
    }
    Expression key = text ? subject : Constants.numeric(subject, Primitive.INT);
    return new Switch(key, cases, merged.arms().getLast(), merged.type(), span);
  }

  private static boolean isInt(Type type) {
    return type instanceof Primitive primitive
        && primitive.isIntegral()
        && primitive != Primitive.LONG;
  }
}
