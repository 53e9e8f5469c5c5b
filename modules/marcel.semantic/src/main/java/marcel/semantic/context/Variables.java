package marcel.semantic.context;

import java.util.List;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.declare.WrittenTypes;
import marcel.semantic.flow.nullness.SourceForms;
import marcel.semantic.known.KnownValues;
import marcel.semantic.report.Report;
import marcel.semantic.scope.Scope;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CommonType;
import org.jspecify.annotations.Nullable;

/** Names new local variables, and gives them their types. */
public final class Variables {
  private final WrittenTypes types;
  private final KnownValues known;
  private final SourceForms forms;
  private final Report report;

  public Variables(WrittenTypes types, KnownValues known, SourceForms forms, Report report) {
    this.forms = forms;
    this.known = known;
    this.types = types;
    this.report = report;
  }

  /** {@return the type written before a variable, or null if it is to be inferred} */
  public @Nullable KnownType declaredType(Cst.Variable node, Scope scope) {
    return node.type() == null ? null : types.valueType(node.type(), scope.types());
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

  /**
   * {@return a new variable of a written type, which may not hide another of its function or
   * lambda}
   */
  public LocalSymbol introduce(Cst.Name name, KnownType type, Scope scope) {
    checkIsNew(name, scope);
    return hiding(name, type);
  }

  /** As above, for a variable of this static type that is known as its first value is. */
  public LocalSymbol introduce(Cst.Name name, Type type, Expression first, Scope scope) {
    checkIsNew(name, scope);
    return hiding(name, type, first);
  }

  private void checkIsNew(Cst.Name name, Scope scope) {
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
  }

  /** {@return a new variable of a written type, which may hide any other} */
  public LocalSymbol hiding(Cst.Name name, KnownType type) {
    LocalSymbol local = LocalSymbol.named(name.text(), type.erasure(), type, name.span());
    forms.add(new SourceForms.Typed(local));
    return referred(local);
  }

  /** As above, for a variable of this static type that is known as its first value is. */
  public LocalSymbol hiding(Cst.Name name, Type type, Expression first) {
    return referred(unwritten(name.text(), type, first, name.span()));
  }

  /**
   * {@return a variable with no written type, such as {@code it}, that is known as its first value
   * is}
   */
  public LocalSymbol unwritten(String name, Type type, Expression first, Span span) {
    KnownType beyond = known.beyondStatic(first);
    LocalSymbol local =
        beyond == null
            ? LocalSymbol.named(name, type, span)
            : LocalSymbol.named(name, type, known.inferred(List.of(first), type), span);
    known.noteSource(local, first);
    return local;
  }

  private LocalSymbol referred(LocalSymbol local) {
    report.refer(local.span(), local);
    return local;
  }
}
