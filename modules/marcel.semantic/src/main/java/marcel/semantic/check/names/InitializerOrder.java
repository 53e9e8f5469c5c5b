package marcel.semantic.check.names;

import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.ReadField;
import marcel.semantic.ast.Expression.This;
import marcel.semantic.declare.DeclaredClass;
import marcel.semantic.report.Report;
import marcel.semantic.scope.Scope;
import marcel.semantic.symbol.FieldInfo;
import marcel.semantic.symbol.PseudoType;

/** Field initialisers run in order, so one may not read a field that comes later. */
final class InitializerOrder {
  private InitializerOrder() {}

  /**
   * Reports an initialiser's read of a field that has no value yet, where Java would. A constant
   * and a read in a lambda do no harm, and a script may use any declaration before it appears.
   */
  static void check(Expression value, Place.Form form, Scope scope, Report report) {
    FieldInfo current = scope.frame().initialized();
    DeclaredClass owner = scope.site().owner();
    if (current == null
        || owner.isScript()
        || !(value instanceof ReadField read)
        || read.type() == PseudoType.ERROR
        || !read.field().owner().equals(owner.symbol())
        || !(current.isStatic() ? read.receiver() == null : read.receiver() instanceof This)) {
      return;
    }
    boolean isLater = false;
    for (DeclaredClass.Field field : owner.fields()) {
      isLater |= field.info().symbol().equals(current.symbol());
      if (!field.info().symbol().equals(read.field())) {
        continue;
      }
      if (field.isBlankFinal() && !current.isStatic() && !owner.constructors().isEmpty()) {
        tooEarly(
            report,
            read,
            "initialisers run before constructors assign; set '" + current.name() + "' there too");
      } else if (isLater && form == Place.Form.BARE) {
        tooEarly(
            report,
            read,
            read.field().equals(current.symbol())
                ? "this is its own initialiser"
                : "initialisers run in order; declare it above '" + current.name() + "'");
      }
      return;
    }
  }

  private static void tooEarly(Report report, ReadField read, String help) {
    report.error(
        Problem.UNASSIGNED,
        read.span(),
        "the field '" + read.field().name() + "' has no value yet",
        new Diagnostic.Help(help));
  }
}
