package marcel.semantic.check.names;

import java.util.List;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.context.ScriptVariables;
import marcel.semantic.lookup.Releases;
import marcel.semantic.overload.Operand;
import marcel.semantic.scope.Qualifier;
import marcel.semantic.scope.Scope;
import marcel.semantic.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Something that can be read or assigned. Its receiver and indexes are already checked. */
sealed interface Place {
  Span span();

  record Local(Scope.Variable variable, Span span) implements Place {}

  /** A field or a pair of accessors; which one is settled only when it is read or written. */
  record Property(Qualifier owner, Cst.Name name, Form form, int release) implements Place {
    Property(Qualifier owner, Cst.Name name, Form form) {
      this(owner, name, form, Releases.FIRST);
    }

    @Override
    public Span span() {
      return name.span();
    }
  }

  enum Form {
    /** {@code x.name}. */
    DOTTED,
    /** {@code name}. */
    BARE,
    /** {@code x.@name}, which is never an accessor. */
    FIELD
  }

  /** An element of an array. */
  record Element(Expression array, Expression index, Type type, Span span) implements Place {}

  /** Any other {@code x[…]}, which means {@code getAt} and {@code putAt}. */
  record Indexed(Expression receiver, List<Operand> indexes, boolean safe, Span span)
      implements Place {}

  /** A variable in the script's binding; it is not yet declared if this assignment does that. */
  record ScriptVariable(String name, ScriptVariables.@Nullable Declared declared, Span span)
      implements Place {}

  /** Something already reported. */
  record Wrong(Span span) implements Place {}
}
