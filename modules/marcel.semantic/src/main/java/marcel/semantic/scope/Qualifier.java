package marcel.semantic.scope;

import java.util.List;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.Flags;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Hierarchy;
import org.jspecify.annotations.Nullable;

/** What stands before a dot. */
public sealed interface Qualifier {
  /** {@return the type whose members are meant} */
  Type type();

  /** {@return the instance that it stands for, if any} */
  default @Nullable Expression receiver() {
    return switch (this) {
      case Value value -> value.value();
      case Super parent -> parent.self();
      case Static _, Unresolved _ -> null;
    };
  }

  /** {@return whether a bare name finds such a member here: a private one is not inherited} */
  default boolean inherits(ClassSymbol declaring, Flags flags) {
    return !flags.has(Flag.PRIVATE) || declaring.type().equals(type());
  }

  /** {@return whether it is a {@code dynobj}, which is asked at run time for what it lacks} */
  default boolean isDynamic(Hierarchy hierarchy) {
    return this instanceof Value
        && type() instanceof ClassType
        && hierarchy.isSubtype(type(), CoreTypes.DYNOBJ);
  }

  /** An object or a primitive. */
  record Value(Expression value) implements Qualifier {
    @Override
    public Type type() {
      return value.type();
    }
  }

  /** {@code this}, seen as its superclass. */
  record Super(Expression self, Type type) implements Qualifier {}

  /** A type, for its static members. */
  record Static(Type type) implements Qualifier {}

  /** Names that are nothing yet: the start of a qualified class name, or a mistake. */
  record Unresolved(String packageName, List<Cst.Name> parts) implements Qualifier {
    @Override
    public Type type() {
      return PseudoType.ERROR;
    }
  }
}
