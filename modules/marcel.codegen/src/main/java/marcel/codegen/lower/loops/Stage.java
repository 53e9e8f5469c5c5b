package marcel.codegen.lower.loops;

import java.util.List;
import marcel.lexer.Span;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Call;
import marcel.semantic.ast.Expression.Lambda;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * One call of a chain, understood as a loop.
 *
 * @param input the receiver, which may be the stage before
 * @param seed the argument before the lambda: the first value of a fold, or a separator
 * @param type the type of the result
 */
record Stage(
    Expression input,
    Walk walk,
    LoopForm form,
    @Nullable Expression seed,
    @Nullable Lambda lambda,
    Type type,
    Span span) {

  /** {@return the call as a stage, if it is in the table and has or follows a literal lambda} */
  static @Nullable Stage of(Expression node) {
    if (!(node instanceof Call call)) {
      return null;
    }
    List<Expression> arguments = call.arguments();
    if (call.receiver() != null) {
      return arguments.isEmpty() ? ending(call, call.receiver()) : null;
    }
    if (arguments.isEmpty() || !LibraryTypes.holdsExtensions(call.method().owner())) {
      return null;
    }
    if (arguments.size() == 1) {
      return ending(call, arguments.getFirst());
    }
    return arguments.size() <= 3
            && arguments.getLast() instanceof Lambda lambda
            && lambda.type().equals(call.method().parameterTypes().getLast())
        ? withLambda(call, lambda)
        : null;
  }

  private static @Nullable Stage withLambda(Call call, Lambda lambda) {
    Expression input = call.arguments().getFirst();
    Expression seed = call.arguments().size() == 3 ? call.arguments().get(1) : null;
    Walk walk = Walk.of(call.method().parameterTypes().getFirst(), input.type());
    if (walk == null) {
      return null;
    }
    String name = call.method().name();
    LoopForm form =
        walk.isOverMap()
            ? LoopForm.ofMap(name, lambda.parameters().size() == 1)
            : LoopForm.ofSequence(name, seed != null);
    return form == null || !canBuild(form.sink(), walk, call.type())
        ? null
        : new Stage(input, walk, form, seed, lambda, call.type(), call.span());
  }

  private static boolean canBuild(Sink sink, Walk walk, Type result) {
    return switch (sink) {
      // What is picked from a text is text again, where these would build lists.
      case LIST, ASCENDING, DESCENDING -> !result.equals(ClassType.STRING);
      case GROUPS, PARTS -> !walk.isOverText();
      // These would have to unbox the element that they give.
      case LEAST, GREATEST, REDUCTION -> !walk.boxesElements();
      default -> true;
    };
  }

  private static @Nullable Stage ending(Call call, Expression input) {
    LoopForm form = LoopForm.ofEnding(call.method().name());
    Stage last = form == null || !(call.type() instanceof Primitive) ? null : of(input);
    if (form == null || last == null || !last.givesList()) {
      return null;
    }
    // Counting, or adding primitives, can neither fail nor be seen. So it joins any stage.
    if (form.sink() == Sink.COUNT || LibraryTypes.elementOf(last.type).equals(call.type())) {
      LoopForm joined = new LoopForm(last.form.step(), form.sink(), last.form.asksSize());
      return new Stage(last.input, last.walk, joined, null, last.lambda, call.type(), last.span);
    }
    Walk walk = Walk.of(call.method().parameterTypes().getFirst(), input.type());
    return walk == null ? null : new Stage(input, walk, form, null, null, call.type(), call.span());
  }

  /** Whether its result is a list of just what its step lets through, which need not be built. */
  boolean givesList() {
    return form.sink() == Sink.LIST;
  }

  Type seedType() {
    return form.sink() == Sink.TEXT ? LibraryTypes.TEXT : type;
  }

  Stage with(Lambda other) {
    return new Stage(input, walk, form, seed, other, type, span);
  }
}
