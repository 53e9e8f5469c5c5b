package marcel.semantic.symbol;

/** A property of a class or member. With none of the first three, it is {@code internal}. */
public enum Flag {
  /** Visible everywhere. */
  PUBLIC,
  /** Visible in its package and in subclasses. */
  PROTECTED,
  /** Visible only within the top-level class that holds it. */
  PRIVATE,
  /** Needs no instance of the class that holds it. */
  STATIC,
  /** A class that cannot be extended, a method overridden, or a field assigned again. */
  FINAL,
  /** A method without a body, or a class that cannot be instantiated. */
  ABSTRACT,
  /** A class or interface that lists the classes that may extend it. */
  SEALED,
  /** A method whose last parameter takes any number of arguments. */
  VARIADIC,
  /** A method that forwards an inherited signature to a narrower one. */
  BRIDGE,
  /** Made by a compiler, and not for source to name. */
  SYNTHETIC,
  /** A class that one {@code new} declares. It is static if the code around it is. */
  ANONYMOUS,
  /** A field that is a constant of its enum. */
  ENUM_CONSTANT,
  /** An element of an annotation that may be left out. */
  OPTIONAL_ELEMENT,
  /** A method that holds the lock of its instance, or of its class, while it runs. */
  SYNCHRONIZED,
  /** A field whose writes every thread sees at once. */
  VOLATILE,
  /** A field that serialization leaves out. */
  TRANSIENT
}
