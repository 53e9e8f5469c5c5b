package marcel.semantic.view;

import marcel.semantic.check.ScopeViewpoint;
import marcel.semantic.lookup.CompiledForms;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.Type;

/** Writes a method as the source declares it, and not in its compiled form. */
public final class MethodHeaders {
  private MethodHeaders() {}

  /** {@return the declaration without its body} */
  public static String of(MethodInfo method) {
    String signature = ScopeViewpoint.signatureOf(method);
    String visibility =
        method.flags().has(Flag.PRIVATE)
            ? "private "
            : method.flags().has(Flag.PROTECTED) ? "protected " : "";
    if (method.symbol().isConstructor()) {
      return visibility + signature;
    }
    Type awaited = CompiledForms.awaited(method);
    boolean takesSelf = CompiledForms.takesSelf(method);
    return visibility
        + (method.isStatic() && !takesSelf ? "static " : "")
        + (awaited == null ? "fun " + method.result() : "async fun " + awaited)
        + " "
        + (takesSelf ? method.parameterTypes().getFirst() + "." : "")
        + signature;
  }
}
