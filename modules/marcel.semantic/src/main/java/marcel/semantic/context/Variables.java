package marcel.semantic.context;

import marcel.lexer.Problem;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.declare.TypeNames;
import marcel.semantic.report.Report;
import marcel.semantic.scope.Scope;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CommonType;
import org.jspecify.annotations.Nullable;

/** Names new local variables, and gives them their types. */
public final class Variables {
  private final TypeNames types;
  private final Report report;

  public Variables(TypeNames types, Report report) {
    this.types = types;
    this.report = report;
  }

  /** {@return the type written before a variable, or null if it is to be inferred} */
  public @Nullable Type declaredType(Cst.Variable node, Scope scope) {
    return node.type() == null ? null : types.valueType(node.type(), scope.user());
  }

  /** {@return the type that {@code def} gives a variable with this value} */
  public Type infer(Cst.Name name, Expression value) {
    return value.type() == PseudoType.NULL
        ? uninferable(name).type()
        : CommonType.declarable(value.type());
  }

  public Expression uninferable(Cst.Name name) {
    return report.fail(
        Problem.INVALID_DECLARATION,
        name.span(),
        "the type of '" + name.text() + "' cannot be inferred without a value other than null",
        "write its type in place of 'def'");
  }

  /** {@return a new variable, which may not hide another of its function or lambda} */
  public LocalSymbol introduce(Cst.Name name, Type type, Scope scope) {
    String text = name.text();
    Scope.Variable other =
        name.isMissing() || text.equals("it") || text.equals("_") ? null : scope.find(text);
    if (other != null && other.frame().equals(scope.frame())) {
      String message = "'" + text + "' is already declared";
      if (other.symbol().span().length() == 0) {
        report.error(Problem.DUPLICATE, name.span(), message + ": it holds the script's arguments");
      } else {
        report.duplicate(name.span(), message, other.symbol().span());
      }
    }
    return hiding(name, type);
  }

  /** {@return a new variable that may hide any other} */
  public LocalSymbol hiding(Cst.Name name, Type type) {
    LocalSymbol local = LocalSymbol.named(name.text(), type, name.span());
    report.refer(name.span(), local);
    return local;
  }
}
