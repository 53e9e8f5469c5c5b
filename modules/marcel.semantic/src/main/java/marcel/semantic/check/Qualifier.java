package marcel.semantic.check;

import java.util.List;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;

/** What stands before a dot. */
sealed interface Qualifier {
  /** {@return the type whose members are meant} */
  Type type();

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
