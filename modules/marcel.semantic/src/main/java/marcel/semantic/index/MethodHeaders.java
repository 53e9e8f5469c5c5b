package marcel.semantic.index;

import java.util.List;
import marcel.semantic.lookup.CompiledForms;
import marcel.semantic.report.MethodWording;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.Type;

/** Writes a method as the source declares it, and not in its compiled form. */
public final class MethodHeaders {
  private MethodHeaders() {}

  /** {@return the declaration without its body} */
  public static String of(MethodInfo method) {
    List<MethodInfo.Parameter> all = method.parameters();
    boolean takesSelf = CompiledForms.takesSelf(method);
    String signature = MethodWording.signature(method, all.subList(takesSelf ? 1 : 0, all.size()));
    String visibility =
        method.flags().has(Flag.PRIVATE)
            ? "private "
            : method.flags().has(Flag.PROTECTED) ? "protected " : "";
    if (method.symbol().isConstructor()) {
      return visibility + signature;
    }
    Type awaited = CompiledForms.awaited(method);
    return visibility
        + (method.isStatic() && !takesSelf ? "static " : "")
        + (awaited == null ? "fun " + method.result() : "async fun " + awaited)
        + " "
        + (takesSelf ? method.parameterTypes().getFirst() + "." : "")
        + signature;
  }
}
