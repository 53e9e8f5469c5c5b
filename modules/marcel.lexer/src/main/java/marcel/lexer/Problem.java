package marcel.lexer;

import java.util.Locale;

/** The catalogue of everything that a stage can find wrong. Later releases add entries. */
public enum Problem {
  /** A character that starts no token. */
  UNEXPECTED_CHARACTER,
  /** A string, character, pattern or comment with no end. */
  UNCLOSED_LITERAL,
  /** A backslash that starts no escape. */
  UNKNOWN_ESCAPE,
  /** A number, character or pattern that is malformed or out of range. */
  INVALID_LITERAL,
  /** Text that the grammar does not allow here. */
  SYNTAX,
  /** Input beyond a limit of the compiler or the JVM. */
  TOO_LARGE,

  /** A type that is neither declared, imported nor on the class path. */
  UNKNOWN_TYPE,
  /** A variable that is not in scope. */
  UNKNOWN_NAME,
  /** A function that is not in scope. */
  UNKNOWN_FUNCTION,
  /** A method, property or field that the type lacks. */
  UNKNOWN_MEMBER,
  /** A name or call with several equally good meanings. */
  AMBIGUOUS,
  /** A second declaration of the same thing. */
  DUPLICATE,
  /** A class or member that its visibility hides from here. */
  INACCESSIBLE,
  /** A class file that is needed but missing or damaged. */
  UNREADABLE_CLASS,

  /** A modifier that does not fit its declaration. */
  INVALID_MODIFIER,
  /** A declaration that is not allowed in this place or shape. */
  INVALID_DECLARATION,
  /** A type that cannot be extended or implemented here. */
  INVALID_SUPERTYPE,
  /** A method that cannot override the one that it matches, or matches none. */
  INVALID_OVERRIDE,
  /** A class that leaves an abstract method without a body. */
  NOT_IMPLEMENTED,
  /** An annotation in the wrong place, or with wrong values. */
  INVALID_ANNOTATION,
  /** A class, constructor or inferred type that depends on itself. */
  CYCLE,

  /** A value that does not convert to the type that is needed. */
  TYPE_MISMATCH,
  /** Something that gives no value, where one is needed. */
  NO_VALUE,
  /** A call whose arguments fit none of the candidates. */
  WRONG_ARGUMENTS,
  /** An operator that its operands do not define. */
  UNDEFINED_OPERATOR,
  /** An assignment to something that cannot be assigned. */
  NOT_ASSIGNABLE,
  /** A final variable or field that may have no value. */
  UNASSIGNED,
  /** A use of an instance where there is none. */
  NO_INSTANCE,
  /** A {@code new} of something that cannot be created. */
  NOT_INSTANTIABLE,
  /** A {@code break}, {@code continue} or {@code return} with nowhere to go. */
  INVALID_JUMP,
  /** A function that can end without returning its value. */
  MISSING_RETURN,
  /** Code that can never run. */
  UNREACHABLE,
  /** An async construct in the wrong context. */
  INVALID_ASYNC,

  /** A reference to a part of the JDK that Android lacks. */
  NOT_ON_ANDROID,

  /** A transformation that failed, or that reports a finding of its own. */
  TRANSFORMATION,

  /** A {@code dumbbell} line whose library cannot be had. */
  DEPENDENCY,

  /** A warning: valid code that means something else in Java, Groovy or Kotlin. */
  LIKELY_MISTAKE,
  /** A warning: a type argument that is wrong, or a value that cannot be what one says. */
  TYPE_ARGUMENT,
  /** A note: a call takes a general overload, although its argument is known to suit another. */
  GENERAL_OVERLOAD,
  /** A warning: a {@code switch} that gives a value has no branch for some case. */
  MISSING_CASE,
  /** A note: a value that may be null is used as if it could not be. */
  NULLABLE;

  /** {@return the name shown in brackets after {@code error}, such as {@code unknown-member}} */
  public String code() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
