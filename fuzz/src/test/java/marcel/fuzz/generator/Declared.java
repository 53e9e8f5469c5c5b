package marcel.fuzz.generator;

import java.util.ArrayList;
import java.util.List;

/** A class, interface or enum of the program. It fills up as its members are written. */
final class Declared implements Type {
  enum Kind {
    CLASS,
    ABSTRACT_CLASS,
    INTERFACE,
    ENUM,
    /** A class whose members come from meta-annotations; nothing extends it. */
    DATA
  }

  final String name;
  final Kind kind;
  final Declared outer;
  final List<Declared> supertypes = new ArrayList<>();
  final List<String> constants = new ArrayList<>();

  /** The constructors, or for an inner class the outer method that makes one. */
  final List<Method> creators = new ArrayList<>();

  final List<Method> overridable = new ArrayList<>();
  final List<Method> unimplemented = new ArrayList<>();
  boolean isComparable;
  boolean isSealed;

  /** The direct subtypes of a sealed type; empty until they are all written. */
  final List<Declared> permitted = new ArrayList<>();

  /** What {@code getAt} gives and {@code putAt} takes, or null. */
  Type indexed;

  Declared(String name, Kind kind, Declared outer) {
    this.name = name;
    this.kind = kind;
    this.outer = outer;
  }

  Declared topLevel() {
    return outer == null ? this : outer.topLevel();
  }

  @Override
  public boolean isSubtypeOf(Type other) {
    return equals(other) || supertypes.stream().anyMatch(parent -> parent.isSubtypeOf(other));
  }

  @Override
  public String marcel() {
    return outer == null ? name : outer.marcel() + "." + name;
  }

  @Override
  public String java() {
    return marcel();
  }
}
