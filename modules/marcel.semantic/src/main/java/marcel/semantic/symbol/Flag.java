package marcel.semantic.symbol;

/** A property of a class or member. With none of the first three, it is {@code internal}. */
public enum Flag {
  PUBLIC,
  PROTECTED,
  PRIVATE,
  STATIC,
  FINAL,
  ABSTRACT,
  /** A class or interface that lists the classes that may extend it. */
  SEALED,
  /** A method whose last parameter takes any number of arguments. */
  VARIADIC,
  /** A method that forwards an inherited signature to a narrower one. */
  BRIDGE,
  /** Made by a compiler, and not for source to name. */
  SYNTHETIC,
  /** A field that is a constant of its enum. */
  ENUM_CONSTANT,
  /** An element of an annotation that may be left out. */
  OPTIONAL_ELEMENT
}
