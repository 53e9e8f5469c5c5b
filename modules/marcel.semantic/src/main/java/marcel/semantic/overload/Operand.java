package marcel.semantic.overload;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.build.Code;
import marcel.semantic.scope.Expected;
import marcel.semantic.scope.Qualifier;
import marcel.semantic.scope.Scope;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.Family;
import org.jspecify.annotations.Nullable;

/**
 * An argument before its parameter is known. What a target would change is left open, and
 * everything else is checked at once, so that no code is checked twice however calls nest.
 */
public sealed interface Operand {
  Span span();

  /** {@return the type that it would have with no target} */
  Type type();

  /** {@return whether it holds no lambda or literal that a target would shape} */
  default boolean hasFixedType() {
    if (!(this instanceof Choice choice)) {
      return this instanceof Value || this instanceof AsKnown || this instanceof Waiting;
    }
    for (Operand arm : choice.arms()) {
      if (!arm.hasFixedType()) {
        return false;
      }
    }
    return true;
  }

  /** {@return its code, if that no longer depends on a target; else null} */
  default @Nullable Expression checked() {
    return null;
  }

  /** An expression that is wholly checked. */
  record Value(Expression value, Span span) implements Operand {
    public Value(Expression value) {
      this(value, value.span());
    }

    @Override
    public Expression checked() {
      return value;
    }

    @Override
    public Type type() {
      return value.type();
    }
  }

  /**
   * A value in the second reading.
   *
   * @param types what it is known to be, beyond its static type; the most specific first
   * @param added the types that it converts to in this reading alone
   */
  record AsKnown(Expression value, List<Type> types, List<Type> added, Span span)
      implements Operand {
    @Override
    public Expression checked() {
      return value;
    }

    @Override
    public Type type() {
      return types.getFirst();
    }
  }

  /**
   * A call whose method is chosen, or a map literal. Its static type stands, but its arguments wait
   * for its own target.
   */
  final class Waiting implements Operand {
    private final Type type;
    private final boolean isErased;
    private final Function<Expected.Target, Expression> rest;
    private final Span span;
    private @Nullable Expression finished;

    /**
     * {@code isErased} if its result is a type variable, so that it may prove to be of any class.
     */
    public Waiting(
        Type type, boolean isErased, Function<Expected.Target, Expression> rest, Span span) {
      this.type = type;
      this.isErased = isErased;
      this.rest = rest;
      this.span = span;
    }

    /** {@return its code} Only the first target counts, since its lambdas are checked only once. */
    public Expression finish(Expected expected) {
      if (finished == null) {
        finished = rest.apply(expected.orAnyObject());
      }
      return finished;
    }

    /** {@return the same, written at {@code place}, with one more step once it is finished} */
    public Waiting then(UnaryOperator<Expression> step, Span place) {
      return new Waiting(type, isErased, target -> step.apply(finish(target)), place);
    }

    @Override
    public @Nullable Expression checked() {
      return finished;
    }

    public boolean isErased() {
      return isErased;
    }

    @Override
    public Type type() {
      return type;
    }

    @Override
    public Span span() {
      return span;
    }
  }

  /** What becomes an instance of a functional interface, before that is known. */
  sealed interface Functional extends Operand {
    /** {@return whether it takes as many parameters as an interface's method} */
    boolean fits(MethodInfo method);

    /** {@return the type that the source gives a parameter, or null} */
    @Nullable KnownType declared(int parameter);

    Scope scope();
  }

  /**
   * {@code Type::name} or {@code value::name}.
   *
   * @param written the type before {@code ::}, or null if that is a value
   * @param counts the numbers of parameters that some method of this name would take
   * @param isOfInstances whether its first parameter can only be the receiver
   * @param type the library's interface that it implements when no other is asked for
   */
  record Reference(
      Cst.MethodReference node,
      Qualifier owner,
      @Nullable KnownType written,
      Set<Integer> counts,
      boolean isOfInstances,
      Type type,
      Scope scope)
      implements Functional {
    @Override
    public Span span() {
      return node.span();
    }

    @Override
    public boolean fits(MethodInfo method) {
      return counts.contains(method.parameters().size());
    }

    @Override
    public @Nullable KnownType declared(int parameter) {
      return isOfInstances && parameter == 0 ? written : null;
    }
  }

  /**
   * A lambda, before its interface is known.
   *
   * @param declared the type written before each parameter, or null where there is none
   * @param type the library's interface that it implements when no other is asked for
   */
  record Lambda(Cst.Lambda node, List<@Nullable KnownType> declared, Type type, Scope scope)
      implements Functional {
    @Override
    public Span span() {
      return node.span();
    }

    @Override
    public @Nullable KnownType declared(int parameter) {
      return parameter < declared.size() ? declared.get(parameter) : null;
    }

    @Override
    public boolean fits(MethodInfo method) {
      int count = method.parameters().size();
      return node.hasArrow() ? declared.size() == count : count <= 1;
    }
  }

  /** {@code [a, b]}, before it is an array, a list or a set. */
  record ListLiteral(List<Operand> elements, Type type, Scope scope, Span span)
      implements Operand {}

  /**
   * {@code [for …]}, before it is an array, a list or a set.
   *
   * @param eachKept makes the loop that runs a statement for each element that passes the filter
   */
  record Comprehension(UnaryOperator<Expression> eachKept, Operand result, Span span)
      implements Operand {
    @Override
    public Type type() {
      return Family.listOf(result.type());
    }
  }

  /**
   * A choice such as {@code names ?: []}, before its branches have been brought to one type.
   *
   * @param coversEveryCase whether it is such a {@code switch}, whose last arm is the null that
   *     stands for its {@code else}
   */
  record Choice(
      List<Operand> arms,
      Function<Merged, Expression> assemble,
      Type type,
      boolean coversEveryCase,
      Scope scope,
      Span span)
      implements Operand {
    /**
     * {@return the choice for a real target} A primitive cannot be that null, so the arm throws.
     */
    public Choice forTarget(Type target) {
      if (!coversEveryCase || !(target instanceof Primitive)) {
        return this;
      }
      List<Operand> throwing = new ArrayList<>(arms);
      throwing.set(arms.size() - 1, new Value(Code.noBranch(span), span));
      return new Choice(throwing, assemble, type, false, scope, span);
    }
  }

  /** The branches of one choice, each converted to its type. */
  record Merged(List<Expression> arms, Type type) {}

  /** Any expression, wholly unchecked, on its way to a target. It never meets an overload. */
  record Deferred(Cst.Expression node, Scope scope) implements Operand {
    @Override
    public Span span() {
      return node.span();
    }

    @Override
    public Type type() {
      throw new IllegalStateException("the operand is not prepared");
    }
  }

  static List<Type> typesOf(List<Operand> operands) {
    List<Type> types = new ArrayList<>(operands.size());
    for (Operand operand : operands) {
      types.add(operand.type());
    }
    return types;
  }
}
