package marcel.semantic.report;

import java.util.ArrayList;
import java.util.List;
import marcel.semantic.lookup.DefaultValue;
import marcel.semantic.symbol.ArrayType;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.MethodInfo;

/** Methods as a programmer would write them. */
public final class MethodWording {
  private MethodWording() {}

  /** {@return a method's class, name and parameters} */
  public static String withOwner(MethodInfo method) {
    return method.owner().type() + "." + signature(method, method.parameters());
  }

  /** {@return a method as a programmer would write its name and parameters} */
  public static String signature(MethodInfo method, List<MethodInfo.Parameter> parameters) {
    List<String> written = new ArrayList<>();
    for (MethodInfo.Parameter parameter : parameters) {
      boolean gathers =
          method.flags().has(Flag.VARIADIC) && written.size() == parameters.size() - 1;
      String type =
          gathers && parameter.type() instanceof ArrayType array
              ? array.element() + "..."
              : parameter.type().toString();
      written.add(
          (type + " " + parameter.name()).strip()
              + (DefaultValue.of(parameter) == null ? "" : " = …"));
    }
    String name =
        method.symbol().isConstructor() ? method.owner().type().toString() : method.name();
    return name + "(" + String.join(", ", written) + ")";
  }

  public static String parameterCount(int count) {
    return count + (count == 1 ? " parameter" : " parameters");
  }
}
