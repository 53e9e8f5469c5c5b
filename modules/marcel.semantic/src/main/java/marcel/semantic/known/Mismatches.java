package marcel.semantic.known;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.ReadLocal;
import marcel.semantic.build.Code;
import marcel.semantic.report.Report;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.Compatibility;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Generics;
import marcel.semantic.types.Known;
import marcel.semantic.types.Numbers;
import org.jspecify.annotations.Nullable;

/** Warns of values that cannot be what a type argument says. Each still compiles. */
public final class Mismatches {
  private static final List<String> WRITERS =
      List.of(
          "add",
          "put",
          "set",
          "remove",
          "retain",
          "replace",
          "clear",
          "leftShift",
          "sort",
          "reverse",
          "shuffle",
          "swap");

  private final KnownValues known;
  private final Compatibility compatibility;
  private final Report report;
  private final Map<LocalSymbol, Span> copies = new HashMap<>();

  public Mismatches(KnownValues known, Generics generics, Report report) {
    this.known = known;
    this.compatibility = new Compatibility(generics);
    this.report = report;
  }

  /** {@return whether a value may be one of the type, by all that is known of it} */
  public boolean mayBe(Expression value, KnownType type) {
    return compatibility.clash(known.of(value), type) == null;
  }

  /** Checks a value that is given where a known type is wanted, written or inferred. */
  public void checkGiven(Expression value, KnownType wanted, Span span) {
    Compatibility.Clash clash = clash(value, wanted);
    if (clash != null) {
      warn(clash, known.of(value), wanted, span, clash.wanted().isInferred());
    }
  }

  /** As above, where what is inferred in the wanted type is only a hint. */
  public void checkAgainstWritten(Expression value, KnownType wanted, Span span) {
    Compatibility.Clash clash = clash(value, wanted);
    if (clash != null && !clash.wanted().isInferred()) {
      warn(clash, known.of(value), wanted, span, false);
    }
  }

  /**
   * A lambda's parameters and result have been checked one by one, so only its interface counts.
   */
  private Compatibility.@Nullable Clash clash(Expression value, KnownType wanted) {
    return Code.isAbsent(value)
        ? null
        : compatibility.clash(
            Code.lambdaIn(value) != null ? KnownType.of(value.type()) : known.of(value), wanted);
  }

  /** Checks a value that is cast to a type, which fails if its known type is true. */
  public void checkCast(Expression value, Type type, Span span) {
    KnownType given = known.beyondStatic(value);
    Compatibility.Clash clash =
        given == null ? null : compatibility.clash(given, KnownType.of(type));
    if (given != null && clash != null) {
      warn(clash, given, KnownType.of(type), span, clash.given().isInferred());
    }
  }

  /** Checks the result type of an override against the one that it inherits. */
  public void checkResult(KnownType given, KnownType inherited, Span span) {
    if (given.erasure().isReference()
        && inherited.erasure().isReference()
        && compatibility.clash(given, inherited) != null) {
      report.warn(
          Problem.TYPE_ARGUMENT,
          span,
          "this gives " + given + ", but overrides a method that gives " + Known.read(inherited),
          List.of());
    }
  }

  /** Checks a lambda whose body relied on its parameters being what an earlier argument was. */
  public void checkFedBack(KnownType result, KnownType promised, Span span) {
    Compatibility.Clash clash = compatibility.clash(result, promised);
    if (clash != null) {
      report.warn(
          Problem.TYPE_ARGUMENT,
          span,
          "this lambda gives "
              + clash.given()
              + ", but takes its own result back as "
              + clash.wanted(),
          List.of(new Diagnostic.Help("start from a value of type " + clash.given())));
    }
  }

  private void warn(
      Compatibility.Clash clash, KnownType given, KnownType wanted, Span span, boolean isNote) {
    List<Diagnostic.Hint> hints = new ArrayList<>();
    String help = help(clash);
    if (help != null) {
      hints.add(new Diagnostic.Help(help));
    }
    if (isNote) {
      hints.add(
          new Diagnostic.Note(
              "the type was inferred from a first value; write it to allow others"));
    }
    String message =
        "expected " + Known.wanted(wanted) + ", but this is known as " + Known.read(given);
    report.warn(Problem.TYPE_ARGUMENT, span, message, hints);
  }

  private static @Nullable String help(Compatibility.Clash clash) {
    Primitive from = Numbers.boxedNumber(clash.given().erasure());
    Primitive to = Primitive.unboxed(clash.wanted().erasure());
    if (from != null && to != null && to.isNumeric() && !Numbers.widens(from, to)) {
      return "a number is never narrowed here; convert it with 'as " + to + "'";
    }
    if (Numbers.fitsBig(clash.given().erasure(), clash.wanted().erasure())) {
      return "it is stored as it is; convert it with 'as " + clash.wanted().erasure() + "'";
    }
    if (to == Primitive.CHAR && clash.given().erasure().equals(CoreTypes.STRING)) {
      return "quotes make a String; a char goes between backticks";
    }
    return clash.given() instanceof KnownType.OfArray && clash.wanted() instanceof KnownType.OfClass
        ? "an array stays an array here; 'toList()' copies it to a list"
        : null;
  }

  /** Notes a variable that may hold a copy of a collection which something else still holds. */
  public void noteCopy(LocalSymbol variable, Span span) {
    copies.put(variable, span);
  }

  /** Warns if a method changes such a copy, since the original never sees the change. */
  public void checkWrite(Expression receiver, String method, Span span) {
    if (copies.isEmpty() || !(receiver instanceof ReadLocal read) || !isWriter(method)) {
      return;
    }
    Span copied = copies.remove(read.local());
    if (copied != null) {
      report.warn(
          Problem.TYPE_ARGUMENT,
          span,
          "'" + read.local().name() + "' is a copy, so this does not change the original",
          List.of(new Diagnostic.Related("copied here, to convert it to " + read.type(), copied)));
    }
  }

  /** {@code sortBy} changes its receiver, and {@code sorted} does not. */
  public static boolean isWriter(String method) {
    for (String verb : WRITERS) {
      if (method.equals(verb)
          || (method.startsWith(verb) && Character.isUpperCase(method.charAt(verb.length())))) {
        return true;
      }
    }
    return false;
  }
}
