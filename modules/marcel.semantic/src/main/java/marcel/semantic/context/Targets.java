package marcel.semantic.context;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.Expression.Declare;
import marcel.semantic.ast.Expression.Invalid;
import marcel.semantic.build.Code;
import marcel.semantic.build.ExactCalls;
import marcel.semantic.flow.nullness.SourceForms;
import marcel.semantic.known.KnownCasts;
import marcel.semantic.known.KnownConversions;
import marcel.semantic.known.KnownValues;
import marcel.semantic.known.Mismatches;
import marcel.semantic.overload.Operand;
import marcel.semantic.report.Advice;
import marcel.semantic.report.Report;
import marcel.semantic.scope.Expected;
import marcel.semantic.scope.Scope;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Numbers;
import org.jspecify.annotations.Nullable;

/** Fits checked values to what is expected of them, and reports those that do not fit. */
public final class Targets {
  private final ProgramContext program;
  private final KnownValues known;
  private final KnownConversions conversions;
  private final Mismatches mismatches;
  private final SourceForms forms;
  private final Report report;

  public Targets(
      ProgramContext program,
      KnownValues known,
      KnownCasts casts,
      Mismatches mismatches,
      SourceForms forms,
      Report report) {
    this.forms = forms;
    this.known = known;
    this.mismatches = mismatches;
    this.conversions =
        new KnownConversions(
            known, casts, program.generics(), program.conversions(), program.containers());
    this.program = program;
    this.report = report;
  }

  public Expression convert(Expression value, Type type) {
    return convert(value, Expected.target(type), value.span());
  }

  /** {@return the value as the target's type or a subtype; what cannot be is reported at span} */
  public Expression convert(Expression value, Expected.Target target, Span span) {
    if (value.type() == Primitive.VOID) {
      return requireValue(value, span);
    }
    Expression converted = attempt(value, target, span);
    return converted != null ? converted : mismatch(value, target, span);
  }

  /** {@return the declaration of a variable that takes an element; a mismatch is the variable's} */
  public Declare bind(LocalSymbol variable, Expression element) {
    Span span = variable.span();
    Expected.Target target =
        known.sourceOf(variable) != null
            ? Expected.target(variable.type())
            : Expected.target(variable.knownType());
    Expression value = attempt(element, target, span);
    if (value == null) {
      String message =
          "'" + variable.name() + "' is " + variable.type() + ", but it is given " + element.type();
      value = report.fail(Problem.TYPE_MISMATCH, span, message, "declare it as " + element.type());
    }
    return declare(variable, value, span);
  }

  /** {@return the declaration of a variable, whose first value has been converted for it} */
  public Declare declare(LocalSymbol variable, Expression value, Span span) {
    if (conversions.isCopy(value)) {
      mismatches.noteCopy(variable, value.span());
    }
    return new Declare(variable, value, span);
  }

  private @Nullable Expression attempt(Expression value, Expected.Target target, Span span) {
    if (target.explicit()) {
      forms.add(new SourceForms.Converted(value.span(), Numbers.boxed(target.type())));
    }
    if (takesExactResult(value, target.type())) {
      return ExactCalls.giving(
          value,
          target.type(),
          target.type(),
          other -> Objects.requireNonNull(conversions.attempt(other, target)));
    }
    Expression converted = conversions.attempt(value, target);
    if (converted == null) {
      return null;
    }
    if (!program.hierarchy().isSubtype(value.type(), target.type())
        && KnownConversions.isCast(converted)) {
      mismatches.checkCast(value, target.type(), span);
    }
    if (target.known() != null && !target.explicit()) {
      mismatches.checkAgainstWritten(converted, target.known(), span);
    }
    return converted;
  }

  private Expression mismatch(Expression value, Expected.Target target, Span span) {
    Type from = value.type();
    Type to = target.type();
    if (program.incomplete().affect(from) || program.incomplete().affect(to)) {
      return new Invalid(span);
    }
    if (program.hierarchy().isSubtype(from, CoreTypes.LAMBDA)
        && to instanceof ClassType
        && !program.hierarchy().isSubtype(to, CoreTypes.LAMBDA)) {
      return report.fail(
          Problem.TYPE_MISMATCH, span, "expected " + to + ", but this is " + from, lambdaHelp(to));
    }
    String message =
        target.explicit()
            ? "cannot convert " + known.of(value) + " to " + target.knownType()
            : "expected " + target.knownType() + ", but this is " + known.of(value);
    String help = Advice.aboutConversion(from, to, program.hierarchy());
    return report.fail(Problem.TYPE_MISMATCH, span, message, help);
  }

  public Expression requireValue(Expression checked, Span span) {
    return checked.type() == Primitive.VOID
        ? report.fail(Problem.NO_VALUE, span, "a value is needed here, but this is void")
        : checked;
  }

  /** {@return Java's cast of the value, as in {@code cast<T>(x)} and {@code f<T>()}} */
  public Expression cast(Expression checked, Type to, Span span) {
    Expression value = requireValue(checked, span);
    if (Code.isAbsent(value) || to == PseudoType.ERROR) {
      return to == PseudoType.ERROR ? new Invalid(span) : value;
    }
    Expression result =
        takesExactResult(value, to)
            ? ExactCalls.giving(
                value, to, to, other -> Objects.requireNonNull(conversions.cast(other, to)))
            : conversions.cast(value, to);
    if (result != null && KnownConversions.isCast(result)) {
      mismatches.checkCast(value, to, span);
    }
    return result != null
        ? result
        : report.fail(Problem.TYPE_MISMATCH, span, "cannot cast " + value.type() + " to " + to);
  }

  public Expression valueless(Expression statement, Expected expected) {
    return valueless(statement, expected, statement.span());
  }

  /** {@return a statement that has no value, followed by null if there is a target} */
  public Expression valueless(Expression statement, Expected expected, Span span) {
    if (!(expected instanceof Expected.Target target) || statement.type() == PseudoType.NOTHING) {
      return statement;
    }
    return target.type() instanceof Primitive
        ? report.fail(
            Problem.NO_VALUE, span, "expected " + target.type() + ", but this gives no value")
        : Block.of(List.of(statement), Code.zero(target.type(), span), span);
  }

  /** {@return the statement, followed by null if a value is wanted and it has none} */
  public static Expression orNull(Expression statement, Expected expected) {
    Span span = statement.span();
    return statement.type() == Primitive.VOID && expected == Expected.Free.VALUE
        ? Block.of(List.of(statement), Code.constant(null, span), span)
        : statement;
  }

  /** {@return branches that were each checked against {@code expected}, brought to one type} */
  public Operand.Merged merge(List<Expression> arms, Expected expected, Scope scope) {
    List<Type> types = new ArrayList<>(arms.size());
    boolean completes = false;
    boolean hasValue = false;
    for (Expression arm : arms) {
      completes |= arm.type() != PseudoType.NOTHING;
      hasValue |= arm.type() != PseudoType.NOTHING && arm.type() != Primitive.VOID;
      types.add(arm.type() == Primitive.VOID ? PseudoType.NULL : arm.type());
    }
    if (!completes) {
      return new Operand.Merged(arms, PseudoType.NOTHING);
    }
    if (expected instanceof Expected.Target target) {
      return new Operand.Merged(arms, target.type());
    }
    if (expected == Expected.Free.DISCARDED || !hasValue) {
      return new Operand.Merged(arms, Primitive.VOID);
    }
    Type type = program.commonType().of(types, scope.user());
    List<Expression> converted = new ArrayList<>(arms.size());
    for (Expression arm : arms) {
      converted.add(convert(orNull(arm, Expected.Free.VALUE), type));
    }
    return new Operand.Merged(converted, type);
  }

  /** {@return whether values of the type can be thrown; if not, that has been reported} */
  public boolean isThrowable(Type type, Span span) {
    boolean throwable = program.hierarchy().isSubtype(type, CoreTypes.THROWABLE);
    if (!throwable && type != PseudoType.ERROR && !program.incomplete().affect(type)) {
      report.error(
          Problem.TYPE_MISMATCH, span, type + " is not an exception: it does not extend Throwable");
    }
    return throwable;
  }

  /** Reports a bare {@code return} in a function that has a result. */
  public Expression returnNeedsValue(Type result, Span span) {
    report.error(Problem.INVALID_JUMP, span, "this 'return' needs a value of type " + result);
    return Code.brokenJump(span);
  }

  private static boolean takesExactResult(Expression value, Type target) {
    return ExactCalls.isOne(value)
        && !target.equals(CoreTypes.OBJECT)
        && target != PseudoType.ERROR;
  }

  private String lambdaHelp(Type wanted) {
    ClassInfo info = program.hierarchy().info(wanted);
    if (info != null && info.flags().has(Flag.SEALED)) {
      return wanted + " is sealed, so a lambda cannot implement it";
    }
    return program.abstractMethods().functional(wanted) == null
        ? "a lambda can only be an interface with exactly one abstract method"
        : "write the lambda here, so that it takes this type";
  }
}
