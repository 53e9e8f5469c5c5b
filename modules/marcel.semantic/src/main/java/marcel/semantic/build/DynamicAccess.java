package marcel.semantic.build;

import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.types.CoreTypes;

/** Builds the use of a property that a {@code dynobj} looks up at run time. */
public final class DynamicAccess {
  private static final LibraryMethod GET_PROPERTY =
      LibraryMethod.of(CoreTypes.DYNOBJ, "getProperty", CoreTypes.DYNOBJ, CoreTypes.STRING);

  private static final LibraryMethod SET_PROPERTY =
      LibraryMethod.of(
          CoreTypes.DYNOBJ, "setProperty", CoreTypes.DYNOBJ, CoreTypes.STRING, CoreTypes.DYNOBJ);

  private DynamicAccess() {}

  public static Expression getProperty(Expression receiver, Cst.Name name) {
    return GET_PROPERTY.callOn(receiver, name.span(), Code.constant(name.text(), name.span()));
  }

  public static Expression setProperty(Expression receiver, Cst.Name name, Expression value) {
    return SET_PROPERTY.callOn(
        receiver, name.span(), Code.constant(name.text(), name.span()), value);
  }
}
