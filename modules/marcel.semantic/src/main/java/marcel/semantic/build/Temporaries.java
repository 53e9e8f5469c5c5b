package marcel.semantic.build;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Span;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Constant;
import marcel.semantic.ast.Expression.Declare;
import marcel.semantic.ast.Expression.This;
import marcel.semantic.ast.Expression.Throw;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;

/** Values that are computed once, in order, before the expression that uses them. */
public final class Temporaries {
  private final List<Expression> statements = new ArrayList<>();

  /** {@return an expression that gives {@code value} again, with no effect} */
  public Expression hold(Expression value) {
    Span span = value.span();
    if (value instanceof Constant || value instanceof This || value.type() == PseudoType.ERROR) {
      return value;
    }
    if (value.type() instanceof PseudoType) {
      statements.add(value);
      Expression none = Code.constant(null, span);
      // After a jump nothing runs, so any node of that type will do.
      return value.type() == PseudoType.NULL ? none : new Throw(none, span);
    }
    return Code.read(variable(value.type(), value), span);
  }

  /** {@return a new variable that starts as {@code value}} */
  public LocalSymbol variable(Type type, Expression value) {
    LocalSymbol local = LocalSymbol.temporary(type, value.span());
    statements.add(new Declare(local, value, value.span()));
    return local;
  }

  public void add(Expression statement) {
    statements.add(statement);
  }

  public List<Expression> statements() {
    return statements;
  }

  /** {@return everything so far, and then {@code last}} */
  public Expression then(Expression last) {
    return last.type() == PseudoType.ERROR ? last : Code.then(statements, last, last.span());
  }
}
