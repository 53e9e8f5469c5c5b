package marcel.fuzz.generator.model;

import java.util.ArrayList;
import java.util.List;

/** A class, interface or enum of the program. It fills up as its members are written. */
public final class Declared implements Type {
  public enum Kind {
    CLASS,
    ABSTRACT_CLASS,
    INTERFACE,
    ENUM,
    /** A class whose members come from meta-annotations; nothing extends it. */
    DATA
  }

  public final String name;
  public final Kind kind;
  public final Declared outer;
  public final List<Declared> supertypes = new ArrayList<>();
  public final List<String> constants = new ArrayList<>();

  /** The constructors, or for an inner class the outer method that makes one. */
  public final List<Method> creators = new ArrayList<>();

  public final List<Method> overridable = new ArrayList<>();
  public final List<Method> unimplemented = new ArrayList<>();
  public boolean isComparable;
  public boolean isSealed;

  /** The direct subtypes of a sealed type; empty until they are all written. */
  public final List<Declared> permitted = new ArrayList<>();

  /** What {@code getAt} gives and {@code putAt} takes, or null. */
  public Type indexed;

  public Declared(String name, Kind kind, Declared outer) {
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
