package marcel.fuzz.generator.model;

import static marcel.fuzz.generator.model.Builtin.OBJECT;
import static marcel.fuzz.generator.model.Builtin.STRING;
import static marcel.fuzz.generator.model.Builtin.VOID;
import static marcel.fuzz.generator.model.Primitive.BOOL;

import java.util.List;
import marcel.fuzz.generator.model.Type.ArrayOf;
import marcel.fuzz.generator.model.Type.Box;
import marcel.fuzz.generator.model.Type.Functional;
import marcel.fuzz.generator.model.Type.ListOf;
import marcel.fuzz.generator.model.Type.MapOf;

/** A type, as each language spells it. */
public sealed interface Type
    permits Primitive, Builtin, Big, Declared, Box, ArrayOf, ListOf, MapOf, Functional {
  String marcel();

  String java();

  /** The primitive that this is or boxes, or null. */
  default Primitive unboxed() {
    return this instanceof Box box ? box.primitive() : this instanceof Primitive self ? self : null;
  }

  default Type boxed() {
    return this instanceof Primitive primitive ? new Box(primitive) : this;
  }

  default boolean isNumber() {
    return unboxed() != null && unboxed() != BOOL;
  }

  /** Containers and lambdas are never null here: the library leaves open what that would do. */
  default boolean isNullable() {
    return this instanceof Box || this instanceof Declared || this == STRING || this == OBJECT;
  }

  /**
   * Whether {@code toString} shows no identity hash, so that the value may be an {@code Object}.
   */
  default boolean hasText() {
    return !(this instanceof ArrayOf || this instanceof Functional || this == VOID);
  }

  default boolean isSubtypeOf(Type other) {
    return equals(other);
  }

  /** The Java value of a variable that has no initialiser. */
  default String zero() {
    return this == BOOL ? "false" : this instanceof Primitive ? "(" + java() + ") 0" : "null";
  }

  record Box(Primitive primitive) implements Type {
    @Override
    public String marcel() {
      return primitive.box;
    }

    @Override
    public String java() {
      return primitive.box;
    }
  }

  record ArrayOf(Type element) implements Type {
    @Override
    public String marcel() {
      return element.marcel() + "[]";
    }

    @Override
    public String java() {
      return element.java() + "[]";
    }
  }

  /**
   * A primitive list, or an erased one of which the generator knows what it holds. The type {@code
   * argument} is what the program says that it holds, which need not be true.
   */
  record ListOf(Type element, String argument) implements Type {
    public ListOf(Type element) {
      this(element, element.marcel());
    }

    /** The static type of an element. */
    public Type erased() {
      return element instanceof Primitive ? element : OBJECT;
    }

    @Override
    public String marcel() {
      return (element instanceof Primitive ? "list<" : "List<") + argument + ">";
    }

    @Override
    public String java() {
      return "List";
    }
  }

  /** A map from strings, whose {@code argument} need not be true either. */
  record MapOf(Type value, String argument) implements Type {
    @Override
    public String marcel() {
      return "Map<String, " + argument + ">";
    }

    @Override
    public String java() {
      return "Map";
    }
  }

  /** An interface for lambdas. If it is {@code erased}, its method takes them all as objects. */
  record Functional(
      String marcel,
      String method,
      String java,
      String javaMethod,
      List<Type> parameters,
      boolean erased,
      Type result)
      implements Type {}
}
