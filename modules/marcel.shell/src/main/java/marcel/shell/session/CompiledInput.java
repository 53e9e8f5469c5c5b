package marcel.shell.session;

import java.util.List;
import marcel.codegen.CompiledClass;
import marcel.parser.Cst;
import marcel.semantic.Analysis;
import marcel.semantic.Index;
import marcel.semantic.ast.ClassDefinition;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.Primitive;
import marcel.tooling.ExpressionTypes;

/**
 * An input without errors, which has yet to change the session.
 *
 * @param syntax the unit as it was written
 * @param replaced the earlier functions whose parameters one of its own has
 * @param lostImports the earlier imports that its classes no longer satisfy
 */
record CompiledInput(
    CombinedSource combined,
    Cst.File syntax,
    Analysis analysis,
    List<CompiledClass> classes,
    List<Definition> replaced,
    List<Cst.Import> lostImports) {

  ClassDefinition script() {
    for (ClassDefinition type : analysis.program().classes()) {
      if (type.isScript()) {
        return type;
      }
    }
    throw new IllegalStateException("every input is a script");
  }

  /** {@return the known type of the last statement, or void if that is not an expression} */
  KnownType knownType() {
    for (Cst.Item item : syntax.items().reversed()) {
      if (item instanceof Cst.ExpressionStatement statement) {
        return typeOf(statement.expression());
      } else if (item instanceof Cst.LocalOrCall either) {
        return typeOf(either.call());
      } else if (item instanceof Cst.Statement) {
        break;
      }
    }
    return KnownType.of(Primitive.VOID);
  }

  private KnownType typeOf(Cst.Expression expression) {
    for (Index.Typed typed : analysis.index().expressions(combined.source()).reversed()) {
      if (typed.span().equals(expression.span())) {
        return ExpressionTypes.of(typed, analysis.index(), combined.source());
      }
    }
    return KnownType.of(Primitive.VOID);
  }
}
