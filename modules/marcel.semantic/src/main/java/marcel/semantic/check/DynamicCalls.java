package marcel.semantic.check;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.ArrayOf;
import marcel.semantic.lookup.Known;
import marcel.semantic.symbol.ClassType;

/** What a {@code dynobj} is asked at run time, once its own members and extensions have failed. */
final class DynamicCalls {
  private static final LibraryMethod GET_PROPERTY =
      LibraryMethod.of(Known.DYNOBJ, "getProperty", Known.DYNOBJ, Known.STRING);
  private static final LibraryMethod SET_PROPERTY =
      LibraryMethod.of(Known.DYNOBJ, "setProperty", Known.DYNOBJ, Known.STRING, Known.DYNOBJ);
  private static final LibraryMethod INVOKE_METHOD =
      LibraryMethod.of(
          Known.DYNOBJ, "invokeMethod", Known.DYNOBJ, Known.STRING, Known.MAP, Known.OBJECTS);

  private final Rules rules;

  DynamicCalls(Rules rules) {
    this.rules = rules;
  }

  boolean applyTo(Qualifier owner) {
    return owner instanceof Qualifier.Value
        && owner.type() instanceof ClassType
        && rules.hierarchy.isSubtype(owner.type(), Known.DYNOBJ);
  }

  static Expression getProperty(Expression receiver, Cst.Name name) {
    return GET_PROPERTY.callOn(receiver, name.span(), text(name));
  }

  static Expression setProperty(Expression receiver, Cst.Name name, Expression value) {
    return SET_PROPERTY.callOn(receiver, name.span(), text(name), value);
  }

  Expression invokeMethod(Expression receiver, Cst.Name name, List<Argument> arguments) {
    Span span = name.span();
    // The named arguments are passed first but were written last.
    Temporaries setup = new Temporaries();
    Expression held = setup.hold(receiver);
    List<Expression> positional = new ArrayList<>();
    List<Expression> named = new ArrayList<>();
    for (Argument argument : arguments) {
      Expression value = setup.hold(rules.operands.complete(argument.operand(), Known.OBJECT));
      if (argument.name() == null) {
        positional.add(value);
      } else {
        named.addAll(List.of(text(argument.name()), value));
      }
    }
    Expression array = new ArrayOf(Known.OBJECTS, positional, span);
    return setup.then(
        INVOKE_METHOD.callOn(held, span, text(name), Literals.mapOf(named, span), array));
  }

  private static Expression text(Cst.Name name) {
    return Code.constant(name.text(), name.span());
  }
}
