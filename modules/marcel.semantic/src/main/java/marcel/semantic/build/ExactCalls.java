package marcel.semantic.build;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import marcel.lexer.Span;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.Expression.Call;
import marcel.semantic.ast.Expression.ClassConstant;
import marcel.semantic.ast.Expression.Compare;
import marcel.semantic.ast.Expression.If;
import marcel.semantic.ast.Expression.Relation;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CoreTypes;

/**
 * {@code MethodHandle.invokeExact}, whose result type is part of what must match. As in Java that
 * is the type of the cast or target, and void in a statement. But a handle that gives {@code
 * Object} works in all those places, so the handle is asked first; the JIT folds that for a
 * constant one.
 */
public final class ExactCalls {
  private static final ClassType HANDLE = ClassType.of("java.lang.invoke.MethodHandle");
  private static final ClassType SHAPE = ClassType.of("java.lang.invoke.MethodType");
  private static final LibraryMethod TYPE = LibraryMethod.of(HANDLE, "type", SHAPE);
  private static final LibraryMethod RESULT =
      LibraryMethod.of(SHAPE, "returnType", CoreTypes.CLASS);

  private ExactCalls() {}

  /** {@return whether it is such a call, with no result type chosen yet} */
  public static boolean isOne(Expression value) {
    return value instanceof Call call
        && call.method().name().equals("invokeExact")
        && call.method().owner().equals(HANDLE.symbol())
        && call.type().equals(CoreTypes.OBJECT);
  }

  /**
   * {@return the call as a value of {@code type}} A handle with the {@code exact} result is called
   * as that, and gives zero if that is void. {@code convert} is for any other handle's Object.
   */
  public static Expression giving(
      Expression value, Type exact, Type type, UnaryOperator<Expression> convert) {
    Call call = (Call) value;
    Span span = call.span();
    Temporaries setup = new Temporaries();
    Expression handle = setup.hold(Objects.requireNonNull(call.receiver()));
    List<Expression> arguments = new ArrayList<>(call.arguments());
    arguments.replaceAll(setup::hold);
    Expression matching =
        new Call(call.dispatch(), handle, HANDLE, call.method(), arguments, exact, span);
    if (!exact.equals(type)) {
      matching = Block.of(List.of(matching), Code.zero(type, span), span);
    }
    Expression other =
        new Call(call.dispatch(), handle, HANDLE, call.method(), arguments, call.type(), span);
    Expression result = RESULT.callOn(TYPE.callOn(handle, span), span);
    Expression matches = new Compare(Relation.EQUAL, result, new ClassConstant(exact, span), span);
    return setup.then(new If(matches, matching, convert.apply(other), type, span));
  }
}
