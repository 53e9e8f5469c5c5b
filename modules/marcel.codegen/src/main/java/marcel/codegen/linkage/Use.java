package marcel.codegen.linkage;

/** A reference, with all that its class file tells about where it was written. */
public sealed interface Use {
  /** {@return what is used} */
  Reference reference();

  /**
   * A use by an instruction or an exception handler.
   *
   * @param reference what is used
   * @param line the source line, or 0 if the code has none
   */
  record InCode(Reference reference, int line) implements Use {}

  /**
   * A use in the type of a field or the signature of a method.
   *
   * @param reference what is used
   * @param member the name of that field or method
   * @param firstLine the lowest source line of the method's code, or 0 if there is none
   */
  record InSignature(Reference reference, String member, int firstLine) implements Use {}

  /**
   * A use as the superclass or as an interface.
   *
   * @param reference what is used
   * @param firstLine the lowest source line of the class's code, or 0 if there is none
   */
  record AsSupertype(Reference reference, int firstLine) implements Use {}
}
