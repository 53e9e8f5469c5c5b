package marcel.codegen.lower.loops;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import marcel.lexer.Span;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.And;
import marcel.semantic.ast.Expression.Arithmetic;
import marcel.semantic.ast.Expression.ArrayLength;
import marcel.semantic.ast.Expression.ArrayOf;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.Expression.Break;
import marcel.semantic.ast.Expression.Call;
import marcel.semantic.ast.Expression.ClassConstant;
import marcel.semantic.ast.Expression.Compare;
import marcel.semantic.ast.Expression.Concatenate;
import marcel.semantic.ast.Expression.Constant;
import marcel.semantic.ast.Expression.Conversion;
import marcel.semantic.ast.Expression.Convert;
import marcel.semantic.ast.Expression.Declare;
import marcel.semantic.ast.Expression.Delegate;
import marcel.semantic.ast.Expression.If;
import marcel.semantic.ast.Expression.InstanceOf;
import marcel.semantic.ast.Expression.Labeled;
import marcel.semantic.ast.Expression.Lambda;
import marcel.semantic.ast.Expression.Negate;
import marcel.semantic.ast.Expression.New;
import marcel.semantic.ast.Expression.Not;
import marcel.semantic.ast.Expression.Or;
import marcel.semantic.ast.Expression.ReadElement;
import marcel.semantic.ast.Expression.ReadField;
import marcel.semantic.ast.Expression.ReadLocal;
import marcel.semantic.ast.Expression.Relation;
import marcel.semantic.ast.Expression.Return;
import marcel.semantic.ast.Expression.Switch;
import marcel.semantic.ast.Expression.This;
import marcel.semantic.ast.Expression.Truth;
import marcel.semantic.ast.Expression.WriteField;
import marcel.semantic.ast.Expression.WriteLocal;
import marcel.semantic.ast.Label;
import marcel.semantic.ast.MethodDefinition;
import marcel.semantic.ast.Trees;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.MethodSymbol;
import org.jspecify.annotations.Nullable;

/**
 * Recognises pure code, which can run early, or twice, without anyone knowing. It changes nothing,
 * it ends, and at worst it throws. Whatever is not listed here counts as an effect.
 */
final class Effects {
  /** How many calls are followed for one lambda. It also ends a recursion. */
  private static final int MOST_CALLS = 16;

  private final SameFileClasses file;
  private int callsLeft;

  Effects(SameFileClasses file) {
    this.file = file;
  }

  /** Whether the stage has none, once it is {@linkplain #guard guarded}. */
  boolean areAbsentFrom(Stage stage) {
    Lambda lambda = stage.lambda();
    callsLeft = MOST_CALLS;
    return !stage.form().mayRunOtherCode()
        && (stage.seed() == null || isConstant(stage.seed()))
        && (lambda == null || new Body(lambda.parameters(), null, false).isPure(lambda.body()));
  }

  private static boolean isConstant(Expression value) {
    return (value instanceof Convert change && change.conversion() == Conversion.BOX)
        ? isConstant(change.value())
        : value instanceof Constant;
  }

  /**
   * {@return the stage, with a jump to {@code giveUp} wherever its lambda might call an override}
   *
   * <pre>
   * it.total()    // if (it.class != Order.class) break giveUp; it.total()
   * </pre>
   */
  Stage guard(Stage stage, Label giveUp) {
    return stage.lambda() == null ? stage : stage.with((Lambda) guard(stage.lambda(), giveUp));
  }

  private Expression guard(Expression original, Label giveUp) {
    Expression node = Trees.mapChildren(original, child -> guard(child, giveUp));
    if (!(node instanceof Call call && call.receiver() != null && file.mayBeOverridden(call))) {
      return node;
    }
    Span span = call.span();
    LoopCode code = new LoopCode(span);
    List<Expression> before = new ArrayList<>();
    ClassConstant expected = new ClassConstant(call.method().owner().type(), span);
    ReadLocal receiver = code.declare(before, call.receiver().type(), call.receiver());
    Expression actual = code.call(expected.type(), code.object(receiver), "getClass");
    before.add(
        code.when(code.compare(actual, Relation.NOT_EQUAL, expected), new Break(giveUp, span)));
    return code.block(
        before,
        new Call(
            call.dispatch(),
            receiver,
            call.qualifier(),
            call.method(),
            call.arguments(),
            call.type(),
            span));
  }

  /** The body of the lambda, or of a method that it calls. */
  private final class Body {
    private final Set<LocalSymbol> own;
    private final @Nullable MethodInfo method;
    private final boolean isThisExact;
    private boolean isPure = true;

    /**
     * With {@code isThisExact}, {@code this} is known to be of no subclass of the method's class.
     */
    Body(List<LocalSymbol> parameters, @Nullable MethodInfo method, boolean isThisExact) {
      this.own = new HashSet<>(parameters);
      this.method = method;
      this.isThisExact = isThisExact;
    }

    boolean isPure(Expression node) {
      isPure = isPure && isPureItself(node);
      if (isPure) {
        Trees.forEachChild(node, this::isPure);
      }
      return isPure;
    }

    private boolean isPureItself(Expression node) {
      return switch (node) {
        case Constant _, ClassConstant _, This _, ReadLocal _, ReadElement _, ArrayLength _ -> true;
        case Arithmetic _, Negate _, Compare _, Not _, And _, Or _, InstanceOf _, Convert _ -> true;
        case Block _, If _, Switch _, Labeled _, Break _, Return _, ArrayOf _ -> true;
        case Declare declare -> {
          own.add(declare.local());
          yield true;
        }
        case WriteLocal write -> own.contains(write.local());
        case ReadField read ->
            read.receiver() != null || file.hasPureInitializer(read.field().owner());
        case WriteField write -> isOfNewObject(write.receiver());
        case Truth test -> PureMethods.isValue(test.value());
        case Concatenate text -> PureMethods.areValues(text.parts());
        case New creation -> hasPureBody(creation.constructor(), true);
        case Delegate start ->
            SameFileClasses.isRoot(start.constructor().owner())
                || hasPureBody(start.constructor(), false);
        case Call call -> PureMethods.isPure(call) || isPureCall(call);
        default -> false;
      };
    }

    private boolean isOfNewObject(@Nullable Expression receiver) {
      return method != null && method.symbol().isConstructor() && isThis(receiver);
    }

    private boolean isThis(@Nullable Expression receiver) {
      return method != null
          && receiver instanceof This self
          && self.type().symbol().equals(method.owner());
    }

    private boolean isPureCall(Call call) {
      if (!file.mayBeOverridden(call)) {
        return hasPureBody(call.method(), false);
      }
      // Only the lambda's own calls get a guard.
      Expression receiver = Objects.requireNonNull(call.receiver());
      boolean isExact = method == null || (isThisExact && isThis(receiver));
      return isExact
          && receiver.type().equals(call.method().owner().type())
          && hasPureBody(call.method(), true);
    }
  }

  private boolean hasPureBody(MethodSymbol symbol, boolean isThisExact) {
    MethodDefinition method = file.find(symbol);
    if (method == null || method.body() == null || callsLeft-- <= 0) {
      return false;
    }
    MethodInfo info = method.info();
    boolean mayInitializeClass = info.isStatic() || symbol.isConstructor();
    return !info.flags().has(Flag.SYNCHRONIZED)
        && (!mayInitializeClass || file.hasPureInitializer(info.owner()))
        && new Body(method.parameters(), info, isThisExact).isPure(method.body());
  }
}
