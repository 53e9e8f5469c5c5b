package marcel.semantic.flow.nullness;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Constant;
import marcel.semantic.flow.typing.Nulls;
import marcel.semantic.flow.typing.Subtyping;
import marcel.semantic.flow.typing.Typing;
import marcel.semantic.inheritance.Overriding;
import marcel.semantic.report.Report;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.FieldSymbol;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Known;
import org.jspecify.annotations.Nullable;

/**
 * Words what the pass finds. Without {@code --strict} only null is worth a word, and that as a
 * note.
 */
final class Findings {
  private static final String OR_NULLABLE = "give it a value, or make its type nullable with '?'";

  private final Typing typing;
  private final Report report;
  private final NullFixes fixes;
  private final List<Span> ofChecker;

  Findings(Cst.File file, Typing typing, Report report) {
    this.typing = typing;
    this.report = report;
    this.fixes = new NullFixes(file);
    this.ofChecker =
        report.diagnostics().stream()
            .filter(
                found ->
                    found.severity() == Diagnostic.Severity.ERROR
                        || found.problem() == Problem.TYPE_ARGUMENT)
            .map(Diagnostic::span)
            .toList();
  }

  void dereferenced(Expression node) {
    NullFixes.Place place = fixes.placeOf(node);
    nullable(
        place.span(), place.subject() + " may be null", fixes.of(place, node, typing.isStrict()));
  }

  /** Reports the objection, if there is one, to a value that is given as the wanted type. */
  void given(
      Subtyping.@Nullable Objection objection, Value value, Expression node, KnownType wanted) {
    if (objection == null) {
      return;
    }
    KnownType.Unknown wildcard = typing.wildcards().origin(wanted);
    boolean takesNothing = typing.isStrict() && wildcard != null && wildcard.lower() == null;
    if (objection == Subtyping.Objection.NULL && !takesNothing) {
      givenNull(Objects.requireNonNullElse(value.origin(), node), node, wanted);
      return;
    }
    Span span = fixes.placeOf(node).span();
    if (takesNothing) {
      strict(
          Problem.TYPE_ARGUMENT,
          span,
          "nothing can be written through '" + wildcard + "'",
          "it may stand for any such type; name the type itself, or use '? super'");
      return;
    }
    if (objection == Subtyping.Objection.TYPE && lacksClass(value.type()) && !lacksClass(wanted)) {
      strict(
          Problem.TYPE_ARGUMENT,
          span,
          "expected " + shown(wanted) + ", but an array here may have the class Object[]",
          "a type argument gives a literal no class; write one after it, as in 'as String[]'");
      return;
    }
    String message = "expected " + shown(wanted) + ", but this is " + shown(value.type());
    switch (objection) {
      case NULL, NULL_INSIDE ->
          nullable(
              span,
              message,
              List.of(
                  new Diagnostic.Help(
                      wanted instanceof KnownType.OfArray
                          ? "an array whose elements may be null is written as 'String?[]'"
                          : "it may hold null, which the wanted type does not allow")));
      case NULL_WRITTEN ->
          strict(
              Problem.NULLABLE,
              span,
              message,
              "null could then be written into it; pass a copy, or take it as '? extends'");
      case TYPE -> strict(Problem.TYPE_ARGUMENT, span, message, adviceOn(value.type(), wanted));
    }
  }

  private static boolean lacksClass(KnownType type) {
    return (type instanceof KnownType.OfArray array && array.element() instanceof KnownType.Unknown)
        || Known.directParts(type).stream().anyMatch(Findings::lacksClass);
  }

  /** Reports the objection, if there is one, to what a variable's lambda would be given. */
  void givenToLambda(
      Subtyping.@Nullable Objection objection,
      Expression variable,
      KnownType given,
      KnownType taken) {
    String message = "this lambda takes " + shown(taken) + ", but would be given " + shown(given);
    if (objection == Subtyping.Objection.TYPE) {
      strict(Problem.TYPE_ARGUMENT, variable.span(), message, null);
    } else if (objection != null) {
      nullable(variable.span(), message, List.of());
    }
  }

  private String adviceOn(KnownType given, KnownType wanted) {
    return wanted instanceof KnownType.OfClass && typing.generics().isA(given, wanted.erasure())
        ? "type arguments must agree; '? extends' allows any subtype"
        : "if it always is one, say so with 'as " + shown(wanted) + "'";
  }

  private void givenNull(Expression origin, Expression node, KnownType wanted) {
    NullFixes.Place place = fixes.placeOf(origin);
    if (fixes.isReceiver(fixes.placeOf(node))) {
      dereferenced(node);
      return;
    }
    String type = Known.isOpen(wanted) ? "a value" : shown(wanted);
    List<Diagnostic.Hint> hints = new ArrayList<>(fixes.of(place, origin, typing.isStrict()));
    if (hints.isEmpty() && !Known.isOpen(wanted)) {
      hints.add(new Diagnostic.Help("a type that allows null is written as '" + type + "?'"));
    }
    nullable(
        place.span(),
        "expected "
            + type
            + ", but "
            + (place.isNull() || (origin instanceof Constant && place.written() == null)
                ? "this is null"
                : place.subject() + " may be null"),
        hints);
  }

  private String shown(KnownType type) {
    KnownType.Unknown wildcard = typing.wildcards().origin(type);
    return (wildcard != null && wildcard.lower() != null
            ? wildcard.lower()
            : typing.wildcards().released(Known.read(type)))
        .toString();
  }

  /** Reports each argument that is nullable where its parameter allows no such type. */
  void checkArguments(KnownType.OfClass type, Span span) {
    List<KnownType.Variable> parameters = typing.generics().typeParameters(type.symbol());
    for (int i = 0; parameters.size() == type.arguments().size() && i < parameters.size(); i++) {
      KnownType argument = type.arguments().get(i);
      if (!(argument instanceof KnownType.Unknown)
          && Nulls.mayBeNull(argument)
          && !typing.admitsNull(parameters.get(i))) {
        nullable(
            span,
            "the "
                + parameters.get(i)
                + " of "
                + type.erasure()
                + " is never null, so it cannot be "
                + argument,
            List.of(
                new Diagnostic.Help(
                    "a parameter that allows it is declared as '"
                        + parameters.get(i)
                        + " extends Object?'")));
      }
    }
  }

  void outOfBounds(KnownType argument, KnownType bound, Span call) {
    strict(
        Problem.TYPE_ARGUMENT,
        call,
        shown(argument) + " is not within the bound " + shown(bound),
        null);
  }

  /** Reports a conversion that the source did not ask for, and that may fail. */
  void mayFail(Expression node, KnownType from, Type to) {
    NullFixes.Place place = fixes.placeOf(node);
    if (typing.isStrict() && !isReported(place.span())) {
      report.error(
          Problem.TYPE_MISMATCH,
          place.span(),
          "the conversion of " + shown(Nulls.present(from)) + " to " + to + " may fail",
          fixes.ofConversion(place, node, to).toArray(Diagnostic.Hint[]::new));
    }
  }

  void testsArguments(Span span, KnownType type) {
    strict(
        Problem.TYPE_ARGUMENT,
        span,
        "'instanceof' cannot test the type arguments of " + type,
        "they are erased at run time; write '?' for each");
  }

  void lacksOuter(ClassSymbol inner, Span span) {
    strict(
        Problem.NO_INSTANCE,
        span,
        "the inner class " + inner.type() + " needs an outer instance, which would be null here",
        "declare it 'static', or create it in the class around it");
  }

  void readTooEarly(String name, Span span) {
    strict(
        Problem.UNASSIGNED,
        span,
        "'" + name + "' may have no value yet, and so be null",
        OR_NULLABLE);
  }

  void neverAssigned(FieldSymbol field, Span span) {
    strict(
        Problem.UNASSIGNED,
        span,
        "the field '" + field.name() + "' starts without a value, and so is null",
        OR_NULLABLE);
  }

  void leftBlank(FieldSymbol field, Span constructor) {
    strict(
        Problem.UNASSIGNED,
        constructor,
        "this constructor may leave the field '" + field.name() + "' without a value, and so null",
        OR_NULLABLE);
  }

  void overriddenParameter(
      Subtyping.@Nullable Objection objection,
      Overriding overriding,
      KnownType given,
      KnownType taken) {
    // A transformation's override is not the user's to change.
    if (objection != null && !fixes.isGenerated(overriding.span())) {
      strict(
          objection == Subtyping.Objection.TYPE ? Problem.INVALID_OVERRIDE : Problem.NULLABLE,
          overriding.span(),
          "'"
              + overriding.method().name()
              + "' takes "
              + shown(taken)
              + ", but overrides a method that takes "
              + shown(given),
          Known.isJust(given, CoreTypes.OBJECT) && objection == Subtyping.Objection.TYPE
              ? "give the supertype its type argument"
              : "take " + shown(given) + " here too");
    }
  }

  void overriddenBound(Overriding overriding) {
    strict(
        Problem.NULLABLE,
        overriding.span(),
        "'"
            + overriding.method().name()
            + "' overrides a method whose type parameter may be nullable",
        "declare it with 'extends Object?' here too");
  }

  void overriddenResult(
      Subtyping.@Nullable Objection objection,
      Overriding overriding,
      KnownType given,
      KnownType inherited) {
    if (objection == null) {
      return;
    }
    String message =
        "'"
            + overriding.method().name()
            + "' gives "
            + shown(given)
            + ", but overrides a method that gives "
            + shown(inherited);
    switch (objection) {
      case NULL, NULL_INSIDE -> nullable(overriding.span(), message, List.of());
      case NULL_WRITTEN -> strict(Problem.NULLABLE, overriding.span(), message, null);
      case TYPE -> strict(Problem.TYPE_ARGUMENT, overriding.span(), message, null);
    }
  }

  private void nullable(Span span, String message, List<Diagnostic.Hint> hints) {
    List<Diagnostic.Hint> all = new ArrayList<>(hints);
    if (!typing.isStrict()) {
      all.add(new Diagnostic.Note("this fails only when it is null"));
    }
    report.warn(Problem.NULLABLE, span, message, all);
  }

  /** The checker has said what is plainly impossible, and one finding in a place is enough. */
  private boolean isReported(Span span) {
    return ofChecker.stream().anyMatch(found -> span.touches(found.start()));
  }

  private void strict(Problem problem, Span span, String message, @Nullable String help) {
    if (typing.isStrict() && !isReported(span)) {
      report.fail(problem, span, message, help);
    }
  }
}
