package marcel.semantic.context;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.parser.reading.PatternReading;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.ArrayOf;
import marcel.semantic.ast.Expression.Call;
import marcel.semantic.ast.Expression.Constant;
import marcel.semantic.ast.Expression.This;
import marcel.semantic.known.KnownValues;
import marcel.semantic.known.Mismatches;
import marcel.semantic.overload.Operand;
import marcel.semantic.report.Report;
import marcel.semantic.scope.Expected;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Generics;
import org.jspecify.annotations.Nullable;

/** Warns of habits from other languages that compile here and mean something else. */
public final class Traps {
  private static final String COPYING_METHODS =
      "copyOf|clone|unmodifiable\\w+|asUnmodifiable|to(List|Set|Immutable)|sorted\\w*";

  private final Cst.File file;
  private final KnownValues known;
  private final Generics generics;
  private final Report report;
  private final Set<Expression> written = Collections.newSetFromMap(new IdentityHashMap<>());
  private @Nullable Boolean testsForListsOnly;

  Traps(Cst.File file, KnownValues known, Generics generics, Report report) {
    this.file = file;
    this.known = known;
    this.generics = generics;
    this.report = report;
  }

  /** {@code if (count)} always holds, since 0 is true. */
  public void checkCondition(Expression value, Cst.Expression node) {
    if (isPrimitiveNumber(value)) {
      Span span = node.span();
      String test = asOperand(node) + " != 0";
      boolean isNegated =
          file.source().text().substring(0, span.start()).stripTrailing().endsWith("!");
      warn(
          span,
          "a number is always true, even 0",
          "compare it with 0",
          isNegated ? "(" + test + ")" : test);
    }
  }

  /** The right side of {@code count ?: 1} never runs. */
  public void checkBeforeElvis(Expression value, Cst.Elvis node) {
    if (!isPrimitiveNumber(value)) {
      return;
    }
    String message = "a number is always true, even 0, so what follows '?:' never runs";
    if (hasNoEffect(node.value())) {
      warn(
          node.span(),
          message,
          "compare it with 0",
          asOperand(node.value())
              + " != 0 ? "
              + textOf(node.value())
              + " : "
              + textOf(node.fallback()));
    } else {
      String name = unusedName();
      warn(
          node.span(),
          message,
          "keep it in a variable, and compare that with 0",
          "switch (def %1$s = %2$s) { 0 -> %3$s; else -> %1$s }"
              .formatted(name, textOf(node.value()), textOf(node.fallback())));
    }
  }

  private String unusedName() {
    String name = "number";
    for (int i = 2; file.source().text().contains(name); i++) {
      name = "number" + i;
    }
    return name;
  }

  public static boolean isNegativeConstant(Operand index) {
    return valueOf(index) < 0;
  }

  private static int valueOf(Operand index) {
    return index.checked() instanceof Constant constant
            && constant.value() instanceof Integer offset
        ? offset
        : 0;
  }

  /** {@code names[-1]} does not count from the end. */
  public void checkIndex(Expression receiver, Operand index, Cst.Index node, boolean isOnlyRead) {
    int offset = valueOf(index);
    KnownType type = known.of(receiver);
    String size =
        type instanceof KnownType.OfArray
            ? ".length"
            : generics.isA(type, CoreTypes.LIST)
                ? ".size()"
                : generics.isA(type, CoreTypes.CHAR_SEQUENCE) ? ".length()" : null;
    String message = "a negative index does not count from the end; it throws";
    if (size != null && hasNoEffect(node.receiver())) {
      warn(
          node.indexes().getFirst().span(),
          message,
          "count from the size",
          textOf(node.receiver()) + size + " - " + -(long) offset);
    } else if (size != null && (offset == -1 || isOnlyRead)) {
      String fromEnd = offset == -1 ? ".last" : ".reversed()[" + -(offset + 1) + "]";
      Span brackets = new Span(node.receiver().span().end(), node.span().end());
      report.warn(
          Problem.LIKELY_MISTAKE,
          index.span(),
          message,
          List.of(new Diagnostic.Fix("write '" + fromEnd + "'", brackets, fromEnd)));
    } else if (size != null) {
      report.likelyMistake(index.span(), message, "count from the size");
    }
  }

  /** {@code '%s!'.format(name)} is the static {@code String.format(name)}. */
  public void checkFormat(Cst.Name method) {
    warn(
        method.span(),
        "'format' is static, so it takes its first argument as the format and ignores this text",
        "write 'formatted'",
        "formatted");
  }

  /** {@code names + 'x'} joins text, and adds no element. */
  public void checkJoin(Expression left, Operand right, Span operator) {
    if (generics.isA(known.of(left), CoreTypes.LIST)
        && left.type() != PseudoType.NULL
        && right.type().equals(CoreTypes.STRING)) {
      Span span = right.span();
      report.warn(
          Problem.LIKELY_MISTAKE,
          operator,
          "a list plus a String is a String",
          List.of(
              new Diagnostic.Fix(
                  "to add an element, put it in brackets",
                  span,
                  "[" + file.source().text().substring(span.start(), span.end()) + "]")));
    }
  }

  /**
   * Inside its class too, {@code items.add(x)} calls {@code getItems()}. If that gives a copy or a
   * read-only view, as Java's getters often do, the field never sees the change.
   */
  public void checkWrite(Expression receiver, String method) {
    if (!(receiver instanceof Call getter
        && getter.receiver() instanceof This
        && getter.arguments().isEmpty()
        && Mismatches.isWriter(method))) {
      return;
    }
    Span span = getter.span();
    String field = file.source().text(span);
    String name = getter.method().name();
    if (name.equalsIgnoreCase("get" + field) && copiesField(file, name, field, span)) {
      warn(
          span,
          "this calls " + name + "(), so it does not change the field",
          "name the field itself",
          "@" + field);
    }
  }

  /** {@return whether the innermost class around a use has a getter that only wraps the field} */
  private static boolean copiesField(Cst node, String getter, String field, Span use) {
    for (Cst child : node.children()) {
      if (child instanceof Cst.Function function && function.name().text().equals(getter)) {
        Cst result = function.body();
        while (result != null && !(result instanceof Cst.Expression)) {
          result = result.children().size() == 1 ? result.children().getFirst() : null;
        }
        return result != null && isCopyOf(field, result);
      }
    }
    return node.children().stream()
        .anyMatch(
            child -> child.span().touches(use.start()) && copiesField(child, getter, field, use));
  }

  private static boolean isCopyOf(String field, Cst value) {
    boolean isCopy =
        value instanceof Cst.New
            || (value instanceof Cst.Call call && call.name().text().matches(COPYING_METHODS));
    return isCopy && mentions(value, field);
  }

  private static boolean mentions(Cst node, String name) {
    return (node instanceof Cst.Identifier word && word.name().equals(name))
        || (node instanceof Cst.Name selected && selected.text().equals(name))
        || node.children().stream().anyMatch(child -> mentions(child, name));
  }

  /** A {@code dynobj} has no sequence methods, although it can be iterated. */
  public void warnOfDynamicSequence(Cst.Expression receiver, Cst.Name method) {
    report.warn(
        Problem.LIKELY_MISTAKE,
        method.span(),
        "a dynobj's list has no '" + method.text() + "' at run time",
        List.of(
            new Diagnostic.Fix(
                "see it as an Iterable",
                receiver.span(),
                "(" + textOf(receiver) + " as Iterable<dynobj>)")));
  }

  /** In Groovy and Java a backslash joins two lines. One that opens the text shows that habit. */
  public void checkRawText(Cst.Expression literal) {
    String source = file.source().text();
    int start = literal.span().start();
    if (source.startsWith("\"\"\"\\\n", start) || source.startsWith("\"\"\"\\\r", start)) {
      warn(
          literal.span(),
          "triple double quotes have no escapes, so this text starts with a backslash",
          "join each line that ends in a backslash to the next",
          textOf(literal).replaceAll("(?<!\\\\)\\\\(\\r\\n?|\\n)", ""));
    }
  }

  /** Notes a value whose type the source has written, so that it is no surprise. */
  public void noteWritten(Expression value) {
    if (value instanceof ArrayOf) {
      written.add(value);
    }
  }

  /**
   * In {@code [tags: ['a']]} the inner literal is an array, which {@code instanceof List} misses.
   */
  public void checkNested(Expression element, Expected.Target target) {
    if (element instanceof ArrayOf
        && !written.contains(element)
        && !(target.known() instanceof KnownType.OfArray)
        && testsForListsOnly()) {
      Span span = element.span();
      report.warn(
          Problem.LIKELY_MISTAKE,
          span,
          "this is an array, which this file's 'instanceof List' does not match",
          List.of(
              new Diagnostic.Fix("make it a list", new Span(span.end(), span.end()), " as List")));
    }
  }

  private boolean testsForListsOnly() {
    if (testsForListsOnly == null) {
      List<Cst.@Nullable Type> tested = new ArrayList<>();
      addTestedTypes(file, tested);
      testsForListsOnly =
          tested.stream()
                  .anyMatch(
                      type ->
                          type instanceof Cst.NamedType named
                              && named.name().last().text().equals("List"))
              && tested.stream().noneMatch(Cst.ArrayType.class::isInstance);
    }
    return testsForListsOnly;
  }

  private static void addTestedTypes(Cst node, List<Cst.@Nullable Type> tested) {
    if (node instanceof Cst.InstanceOf test) {
      tested.add(test.type());
    } else if (node instanceof Cst.InstanceOfBinding test) {
      tested.add(test.variable().type());
    } else if (node instanceof Cst.TypePattern pattern) {
      tested.add(pattern.variable().type());
    } else if (node instanceof Cst.Branch branch) {
      PatternReading.of(branch).forEach(pattern -> tested.add(pattern.variable().type()));
    }
    node.children().forEach(child -> addTestedTypes(child, tested));
  }

  private static boolean isPrimitiveNumber(Expression value) {
    return value.type() instanceof Primitive type && type.isNumeric() && type != Primitive.CHAR;
  }

  /** {@return whether a fix may repeat the expression} */
  private static boolean hasNoEffect(Cst node) {
    return !(node instanceof Cst.Call
            || node instanceof Cst.New
            || node instanceof Cst.Assignment
            || node instanceof Cst.Unary)
        && node.children().stream().allMatch(Traps::hasNoEffect);
  }

  private String asOperand(Cst.Expression node) {
    boolean isTight =
        node instanceof Cst.Identifier
            || node instanceof Cst.Select
            || node instanceof Cst.Call
            || node instanceof Cst.Index
            || node instanceof Cst.Parenthesized
            || node instanceof Cst.Literal;
    return isTight ? textOf(node) : "(" + textOf(node) + ")";
  }

  private String textOf(Cst node) {
    return file.source().text().substring(node.span().start(), node.span().end());
  }

  private void warn(Span span, String message, String help, String replacement) {
    report.warn(
        Problem.LIKELY_MISTAKE,
        span,
        message,
        List.of(new Diagnostic.Fix(help, span, replacement)));
  }
}
