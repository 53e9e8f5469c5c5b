package marcel.tooling.editor;

import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.FieldInfo;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.MethodInfo;

/** What a name stands for, with what is known of it. */
sealed interface Meaning {
  /** {@return the name that it was declared with} */
  String name();

  record OfClass(ClassInfo info) implements Meaning {
    @Override
    public String name() {
      return info.simpleName();
    }
  }

  record OfField(FieldInfo info) implements Meaning {
    @Override
    public String name() {
      return info.name();
    }
  }

  record OfMethod(MethodInfo info) implements Meaning {
    @Override
    public String name() {
      return info.name();
    }
  }

  record OfVariable(String name, KnownType type, Role role) implements Meaning {}

  /** A type parameter, whose declaration includes its bounds. */
  record OfTypeParameter(String name, String declaration) implements Meaning {}

  record OfLabel(String name) implements Meaning {}

  enum Role {
    LOCAL,
    PARAMETER,
    SCRIPT_VARIABLE
  }

  default boolean isConstructor() {
    return this instanceof OfMethod method && method.info().symbol().isConstructor();
  }
}
