package marcel.fuzz.hierarchy;

import java.util.List;
import marcel.fuzz.hierarchy.Method.Trait;

/**
 * A method as some subtype of its owner sees it, with the type arguments put in.
 *
 * @param isInherited false for an internal method with a class of another package in between
 */
record Member(
    Declaration owner,
    Method method,
    List<ValueType> parameters,
    ValueType result,
    boolean isInherited) {
  /** {@return the parameters as the JVM has them} */
  List<ValueType> erased() {
    return owner.erase(method.parameters());
  }

  ValueType erasedResult() {
    return owner.erase(method.result());
  }

  boolean hasDescriptorOf(Member other) {
    return erased().equals(other.erased()) && erasedResult() == other.erasedResult();
  }

  boolean isSameMethod(Member other) {
    return isOf(other.owner) && method.equals(other.method);
  }

  boolean isAbstract() {
    return method.is(Trait.ABSTRACT);
  }

  boolean isOf(Declaration type) {
    return owner.name().equals(type.name());
  }
}
