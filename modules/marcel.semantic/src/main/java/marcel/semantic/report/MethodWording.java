package marcel.semantic.report;

import java.util.ArrayList;
import java.util.List;
import marcel.semantic.lookup.DefaultValue;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.KnownType;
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
    List<KnownType> erased = new ArrayList<>();
    parameters.forEach(parameter -> erased.add(KnownType.of(parameter.type())));
    return name(method) + "(" + String.join(", ", parameters(method, parameters, erased)) + ")";
  }

  /** {@return the name that a call of it has; for a constructor, that of its class} */
  public static String name(MethodInfo method) {
    return method.symbol().isConstructor() ? method.owner().type().toString() : method.name();
  }

  /** {@return each of a method's parameters, as it would be written with these types} */
  public static List<String> parameters(
      MethodInfo method, List<MethodInfo.Parameter> parameters, List<KnownType> types) {
    List<String> written = new ArrayList<>();
    for (int i = 0; i < parameters.size(); i++) {
      MethodInfo.Parameter parameter = parameters.get(i);
      String type = types.get(i).toString();
      if (method.flags().has(Flag.VARIADIC) && i == parameters.size() - 1 && type.endsWith("[]")) {
        type = type.substring(0, type.length() - "[]".length()) + "...";
      }
      written.add(
          (type + " " + parameter.name()).strip()
              + (DefaultValue.of(parameter) == null ? "" : " = …"));
    }
    return written;
  }

  public static String parameterCount(int count) {
    return count + (count == 1 ? " parameter" : " parameters");
  }
}
