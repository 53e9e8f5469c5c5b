package marcel.semantic.check;

import java.util.List;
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
record Candidate(MethodInfo method, Origin origin, Type receiverType, boolean takesReceiver) {
  enum Origin {
    MEMBER,
    /** An extension of the file, or one that it imports. */
    EXTENSION,
    /** An extension of the standard library. */
    LIBRARY
  }

  static Candidate member(MethodInfo method) {
    return new Candidate(method, Origin.MEMBER, method.owner().type(), false);
  }

  boolean isExtension() {
    return origin != Origin.MEMBER;
  }

  /** {@return the parameters that arguments fill} */
  List<MethodInfo.Parameter> parameters() {
    List<MethodInfo.Parameter> all = method.parameters();
    return takesReceiver ? all.subList(1, all.size()) : all;
  }
}
