package marcel.semantic.check.calls;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.ArrayOf;
import marcel.semantic.build.Code;
import marcel.semantic.build.LibraryMethod;
import marcel.semantic.build.Maps;
import marcel.semantic.build.Temporaries;
import marcel.semantic.check.Rules;
import marcel.semantic.overload.Argument;
import marcel.semantic.types.CoreTypes;

/**
 * The call that a {@code dynobj} looks up at run time, once its own members and extensions have
 * failed.
 */
final class DynamicCalls {
  private static final LibraryMethod INVOKE_METHOD =
      LibraryMethod.of(
          CoreTypes.DYNOBJ,
          "invokeMethod",
          CoreTypes.DYNOBJ,
          CoreTypes.STRING,
          CoreTypes.MAP,
          CoreTypes.OBJECTS);

  private final Rules rules;

  DynamicCalls(Rules rules) {
    this.rules = rules;
  }

  Expression invokeMethod(Expression receiver, Cst.Name name, List<Argument> arguments) {
    Span span = name.span();
    // The named arguments are passed first but were written last.
    Temporaries setup = new Temporaries();
    Expression held = setup.hold(receiver);
    List<Expression> positional = new ArrayList<>();
    List<Expression> named = new ArrayList<>();
    for (Argument argument : arguments) {
      Expression value =
          setup.hold(rules.expressions.complete(argument.operand(), CoreTypes.OBJECT));
      if (argument.name() == null) {
        positional.add(value);
      } else {
        named.addAll(List.of(text(argument.name()), value));
      }
    }
    Expression array = new ArrayOf(CoreTypes.OBJECTS, positional, span);
    return setup.then(INVOKE_METHOD.callOn(held, span, text(name), Maps.of(named, span), array));
  }

  private static Expression text(Cst.Name name) {
    return Code.constant(name.text(), name.span());
  }
}
