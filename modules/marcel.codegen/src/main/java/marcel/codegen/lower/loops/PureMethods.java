package marcel.codegen.lower.loops;

import java.util.List;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Call;
import marcel.semantic.ast.Expression.Conversion;
import marcel.semantic.ast.Expression.Convert;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.Type;

/** The methods of the JDK and the library that have no effect on numbers, strings and enums. */
final class PureMethods {
  private PureMethods() {}

  static boolean isPure(Call call) {
    String name = call.method().name();
    ClassSymbol owner = call.method().owner();
    boolean takesValues = areValues(call.arguments());
    if (LibraryTypes.holdsExtensions(owner)) {
      return takesValues && owner.binaryName().endsWith("Arithmetic");
    }
    return switch (owner.binaryName()) {
      case "java.lang.Math" -> !name.equals("random");
      case "java.lang.Enum" -> name.equals("ordinal") || name.equals("name");
      case "java.util.Objects", "marcel.lang.extensions.CharExtensions" -> takesValues;
      case "marcel.lang.runtime.Boxes" -> takesValues || givesBox(call);
      default -> isValue(owner.type()) && (takesValues || name.equals("equals"));
    };
  }

  /** {@code Boxes.toInteger} and its kin look at nothing but the JDK's own boxes. */
  private static boolean givesBox(Call call) {
    return call.type() instanceof ClassType && isValue(call.type());
  }

  static boolean areValues(List<Expression> operands) {
    for (Expression operand : operands) {
      if (!isValue(operand)) {
        return false;
      }
    }
    return true;
  }

  /** Whether it is a primitive, a box or a string: nothing of it can change or be overridden. */
  static boolean isValue(Expression operand) {
    return (operand instanceof Convert change && change.conversion() == Conversion.UPCAST)
        ? isValue(change.value())
        : isValue(operand.type());
  }

  private static boolean isValue(Type type) {
    return type.equals(ClassType.STRING) || Primitive.unboxed(type) != null;
  }
}
