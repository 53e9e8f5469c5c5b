package marcel.semantic.overload;

import java.util.List;
import marcel.semantic.classfile.NewerMembers;
import marcel.semantic.lookup.CompiledForms;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.Type;

/**
 * A method that a call may mean.
 *
 * @param method the method
 * @param origin where it was found
 * @param receiverType the class that declares a member, or the type that an extension extends
 * @param takesReceiver whether the receiver is passed as the method's first argument
 */
public record Candidate(
    MethodInfo method, Origin origin, Type receiverType, boolean takesReceiver) {
  public enum Origin {
    MEMBER,
    /** An extension of the file, or one that it imports. */
    EXTENSION,
    /** An extension of the standard library. */
    LIBRARY
  }

  public static Candidate member(MethodInfo method) {
    return new Candidate(method, Origin.MEMBER, method.owner().type(), false);
  }

  public boolean isExtension() {
    return origin != Origin.MEMBER;
  }

  /** {@return the parameters that arguments fill} */
  public List<MethodInfo.Parameter> parameters() {
    List<MethodInfo.Parameter> all = method.parameters();
    return hidden() == 0 ? all : all.subList(hidden(), all.size());
  }

  /** {@return whether the last of those gathers any number of arguments} A receiver never does. */
  boolean isVariadic() {
    return method.flags().has(Flag.VARIADIC) && method.parameters().size() > hidden();
  }

  /** {@return how many of the method's parameters come before those that arguments fill} */
  public int hidden() {
    return takesReceiver ? 1 : CompiledForms.hiddenByEnum(method);
  }

  /** {@return whether binding to it would make a program's meaning depend on the JDK} */
  public boolean isNewerThanJava17() {
    return method.owner().binaryName().startsWith("java.")
        && NewerMembers.contains(method.symbol());
  }
}
