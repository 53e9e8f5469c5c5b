package marcel.tooling.editor;

import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.FieldInfo;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.Type;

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

  record OfVariable(String name, Type type, Role role) implements Meaning {}

  enum Role {
    LOCAL,
    PARAMETER,
    SCRIPT_VARIABLE
  }

  default boolean isConstructor() {
    return this instanceof OfMethod method && method.info().symbol().isConstructor();
  }
}
