package marcel.semantic.inheritance;

import java.util.List;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.Generics;
import marcel.semantic.types.Hierarchy;
import org.jspecify.annotations.Nullable;

/** The inherited methods as one class sees them, with the type arguments that it gives put in. */
record Substitutions(ClassSymbol heir, Hierarchy hierarchy, Generics generics) {
  List<Type> parameters(MethodInfo inherited) {
    return generics.signatureIn(heir, inherited).parameters().stream()
        .map(KnownType::erasure)
        .toList();
  }

  /** {@return whether a type argument makes the method's result one of the needed type} */
  boolean gives(MethodInfo inherited, Type needed) {
    return !(inherited.result() instanceof PseudoType)
        && hierarchy.isSubtype(generics.signatureIn(heir, inherited).result().erasure(), needed);
  }

  /**
   * {@return the superclass's function that fits an interface's method only by its type arguments}
   *
   * <pre>
   * class Box&lt;T&gt; { fun T get() -> … }
   * class Name extends Box&lt;String&gt; implements Text {}  // Text has String get()
   * </pre>
   */
  @Nullable MethodInfo standIn(MethodInfo wanted, InheritedMembers members) {
    for (MethodInfo method : members.all(heir.type(), wanted.name())) {
      if (members.isPublicBodyInClass(method)
          && !method.owner().equals(heir)
          && method.parameters().size() == wanted.parameters().size()
          && parameters(method).equals(parameters(wanted))) {
        boolean takesMore =
            !method.parameterTypes().equals(wanted.parameterTypes())
                && !members.narrows(method, wanted);
        boolean needsCast =
            !hierarchy.isSubtype(method.result(), wanted.result())
                && gives(method, wanted.result());
        return takesMore || needsCast ? method : null;
      }
    }
    return null;
  }
}
