package marcel.fuzz.hierarchy;

import java.util.List;
import java.util.stream.IntStream;

/** The type of a parameter, a result or a type argument. Both languages spell it alike. */
enum ValueType {
  VOID("void", void.class),
  INT("int", int.class),
  OBJECT("Object", Object.class),
  CHAR_SEQUENCE("CharSequence", CharSequence.class),
  STRING("String", String.class),
  INTEGER("Integer", Integer.class),
  /** A class's type variable. It only ever stands for a type that a string has. */
  T("T", Object.class),
  /** A method's own type variable. */
  U("U", Object.class);

  private final String spelling;
  final Class<?> runtimeClass;

  ValueType(String spelling, Class<?> runtimeClass) {
    this.spelling = spelling;
    this.runtimeClass = runtimeClass;
  }

  boolean isVariable() {
    return this == T || this == U;
  }

  boolean isSubtypeOf(ValueType other) {
    return this == other
        || (!other.isVariable() && other.runtimeClass.isAssignableFrom(runtimeClass));
  }

  static boolean areSubtypes(List<ValueType> these, List<ValueType> those) {
    return these.size() == those.size()
        && IntStream.range(0, these.size()).allMatch(i -> these.get(i).isSubtypeOf(those.get(i)));
  }

  static boolean areNarrower(List<ValueType> these, List<ValueType> those) {
    return areSubtypes(these, those) && !these.equals(those);
  }

  @Override
  public String toString() {
    return spelling;
  }
}
