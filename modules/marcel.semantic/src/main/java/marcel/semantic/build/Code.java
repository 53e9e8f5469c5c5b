package marcel.semantic.build;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import marcel.lexer.Span;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Arithmetic;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.Expression.Call;
import marcel.semantic.ast.Expression.Compare;
import marcel.semantic.ast.Expression.Constant;
import marcel.semantic.ast.Expression.Conversion;
import marcel.semantic.ast.Expression.Convert;
import marcel.semantic.ast.Expression.Dispatch;
import marcel.semantic.ast.Expression.If;
import marcel.semantic.ast.Expression.InstanceOf;
import marcel.semantic.ast.Expression.Invalid;
import marcel.semantic.ast.Expression.Lambda;
import marcel.semantic.ast.Expression.Operation;
import marcel.semantic.ast.Expression.Or;
import marcel.semantic.ast.Expression.ReadLocal;
import marcel.semantic.ast.Expression.Relation;
import marcel.semantic.ast.Expression.Return;
import marcel.semantic.ast.Expression.This;
import marcel.semantic.ast.Expression.Throw;
import marcel.semantic.ast.Expression.Truth;
import marcel.semantic.ast.Expression.WriteLocal;
import marcel.semantic.ast.Trees;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Numbers;
import org.jspecify.annotations.Nullable;

/** Short ways to build the nodes that constructs are translated into. */
public final class Code {
  private Code() {}

  /** {@return whether there is no point in asking more of a value: it is wrong, or never comes} */
  public static boolean isAbsent(Expression value) {
    return value.type() == PseudoType.ERROR || value.type() == PseudoType.NOTHING;
  }

  /** {@return what stands for an operation on operands of which one {@link #isAbsent}} */
  public static Expression absent(Expression first, Expression second, Span span) {
    return first.type() == PseudoType.ERROR || second.type() == PseudoType.ERROR
        ? new Invalid(span)
        : Block.of(List.of(first, second), span);
  }

  public static Expression nothing(Span span) {
    return Block.of(List.of(), span);
  }

  public static Constant constant(@Nullable Object value, Span span) {
    return new Constant(value, Numbers.typeOf(value), span);
  }

  public static Constant zero(Type type, Span span) {
    return new Constant(Numbers.zero(type), type, span);
  }

  /** {@return some value of the type, for asking what could be done with one} */
  public static Expression sample(Type type) {
    Span nowhere = new Span(0, 0);
    return read(LocalSymbol.temporary(type, nowhere), nowhere);
  }

  public static Expression read(LocalSymbol local, Span span) {
    return new ReadLocal(local, span);
  }

  /** {@return the statements and then {@code last}, whose value, if any, is the whole's} */
  public static Expression then(List<Expression> statements, Expression last, Span span) {
    if (statements.isEmpty()) {
      return last;
    }
    if (last.type() != Primitive.VOID) {
      return Block.of(statements, last, span);
    }
    List<Expression> all = new ArrayList<>(statements);
    all.add(last);
    return Block.of(all, span);
  }

  public static Expression when(Expression condition, Expression statement) {
    return new If(condition, statement, null, Primitive.VOID, condition.span());
  }

  public static Expression isNotNull(Expression reference) {
    Span span = reference.span();
    return new Compare(Relation.NOT_EQUAL, reference, constant(null, span), span);
  }

  /** {@return what {@code step} makes of a reference, boxed; null if the reference is} */
  public static Expression unlessNull(Expression reference, Function<Expression, Expression> step) {
    Temporaries setup = new Temporaries();
    Expression held = setup.hold(reference);
    Expression result = step.apply(held);
    if (result.type() == PseudoType.ERROR) {
      return result;
    }
    if (result.type() == Primitive.VOID || result.type() == PseudoType.NOTHING) {
      return setup.then(when(isNotNull(held), result));
    }
    Span span = result.span();
    Type type = Numbers.boxed(result.type());
    return setup.then(new If(isNotNull(held), box(result), zero(type, span), type, span));
  }

  public static Expression cast(Expression value, Type type) {
    return value.type().equals(type) || type.equals(CoreTypes.OBJECT)
        ? upcast(value, type)
        : new Convert(Conversion.CAST, value, type, value.span());
  }

  public static Expression upcast(Expression value, Type type) {
    return value.type().equals(type) || isAbsent(value)
        ? value
        : new Convert(Conversion.UPCAST, value, type, value.span());
  }

  public static Expression box(Expression value) {
    return value.type() instanceof Primitive primitive
        ? new Convert(Conversion.BOX, value, primitive.box(), value.span())
        : value;
  }

  /** {@return the statement {@code counter = counter ± 1}} */
  public static Expression step(LocalSymbol counter, Operation operation, Span span) {
    Primitive type = (Primitive) counter.type();
    Expression one = new Constant(Numbers.cast(1, type), type, span);
    return new WriteLocal(
        counter, new Arithmetic(operation, read(counter, span), one, type, span), span);
  }

  /** {@return a box as its primitive; a primitive as it is} */
  public static Expression unbox(Expression value) {
    Primitive primitive = Primitive.unboxed(value.type());
    return primitive == null || primitive == value.type()
        ? value
        : new Convert(Conversion.UNBOX, value, primitive, value.span());
  }

  /** {@return whether a value is truthy, as a {@code bool}} */
  public static Expression truth(Expression value) {
    Span span = value.span();
    if (value.type() == Primitive.BOOL || isAbsent(value)) {
      return value;
    }
    if (value.type() instanceof Primitive || value.type() == PseudoType.NULL) {
      // Every number is truthy, zero included.
      return Block.of(List.of(value), constant(value.type() != PseudoType.NULL, span), span);
    }
    return new Truth(value, span);
  }

  /** {@return a copy of an array, whose {@code clone} is public although Object's is not} */
  public static Expression cloneOf(Expression array, Span span) {
    MethodSymbol clone = new MethodSymbol(CoreTypes.OBJECT.symbol(), "clone", List.of());
    return cast(
        new Call(Dispatch.VIRTUAL, array, array.type(), clone, List.of(), CoreTypes.OBJECT, span),
        array.type());
  }

  /** {@return the use of a static member, after the instance that it was named through} */
  public static Expression afterUnused(@Nullable Expression receiver, Expression use) {
    return receiver == null || receiver instanceof This
        ? use
        : then(List.of(receiver), use, use.span());
  }

  /**
   * {@return what stands for a jump that is in error, so that no missing return is reported too}
   */
  public static Expression brokenJump(Span span) {
    return new Throw(new Invalid(span), span);
  }

  /** {@return a body with each of its own returns replaced; those of its lambdas stay} */
  public static Expression mapReturns(Expression node, Function<Return, Expression> replace) {
    if (node instanceof Lambda) {
      return node;
    }
    Expression rebuilt = Trees.mapChildren(node, child -> mapReturns(child, replace));
    return rebuilt instanceof Return exit ? replace.apply(exit) : rebuilt;
  }

  /** {@return whether a cast of a reference to the type would succeed; it is evaluated twice} */
  public static Expression isNullOr(Expression reference, Type type) {
    Span span = reference.span();
    return new Or(
        new InstanceOf(reference, type, span),
        new Compare(Relation.EQUAL, reference, constant(null, span), span),
        span);
  }

  /** {@return the lambda that a value is, after whatever prepares it; null if it is none} */
  public static @Nullable Lambda lambdaIn(@Nullable Expression value) {
    return value instanceof Block block
        ? lambdaIn(block.result())
        : value instanceof Lambda lambda ? lambda : null;
  }

  /**
   * {@return what a {@code switch} that must give a value does with one that no case covers, such
   * as null}
   */
  public static Expression noBranch(Span span) {
    return new Throw(
        LibraryMethod.constructor(ClassType.of("java.lang.IllegalStateException"), CoreTypes.STRING)
            .create(span, constant("no branch of the switch matches", span)),
        span);
  }
}
