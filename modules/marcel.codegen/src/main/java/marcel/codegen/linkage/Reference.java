package marcel.codegen.linkage;

/** Something that a class needs in order to link. Types are named as in {@code java/util/List}. */
public sealed interface Reference {
  /** {@return the type that is referred to, or the one in which the member is looked up} */
  String type();

  /**
   * A class or interface.
   *
   * @param type its name
   */
  record ToType(String type) implements Reference {}

  /**
   * A field, method or constructor.
   *
   * @param type the type that declares or inherits it
   * @param name its name
   * @param descriptor its descriptor
   */
  record ToMember(String type, String name, String descriptor) implements Reference {}
}
