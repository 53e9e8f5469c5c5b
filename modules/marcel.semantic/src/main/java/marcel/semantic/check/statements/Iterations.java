package marcel.semantic.check.statements;

import java.util.List;
import java.util.Objects;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.build.Exit;
import marcel.semantic.build.Iteration;
import marcel.semantic.build.LibraryMethod;
import marcel.semantic.build.Temporaries;
import marcel.semantic.check.Parentheses;
import marcel.semantic.check.Rules;
import marcel.semantic.scope.Scope;
import marcel.semantic.symbol.ArrayType;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Family;
import marcel.semantic.types.Known;
import marcel.semantic.types.Numbers;
import org.jspecify.annotations.Nullable;

/** How each kind of source is walked. Arrays, text, ranges and primitive collections never box. */
final class Iterations {
  private static final LibraryMethod ITERATOR =
      LibraryMethod.of(CoreTypes.ITERABLE, "iterator", CoreTypes.ITERATOR);
  private static final LibraryMethod HAS_NEXT =
      LibraryMethod.of(CoreTypes.ITERATOR, "hasNext", Primitive.BOOL);
  private static final LibraryMethod NEXT =
      LibraryMethod.of(CoreTypes.ITERATOR, "next", CoreTypes.OBJECT);
  private static final LibraryMethod ENTRIES =
      LibraryMethod.of(CoreTypes.MAP, "entrySet", CoreTypes.SET);

  private final Rules rules;

  Iterations(Rules rules) {
    this.rules = rules;
  }

  /**
   * {@return the iteration over a source; a map is one only if its entries are {@code takenApart}}
   */
  Iteration over(Cst.Expression node, boolean takenApart, Scope scope) {
    if (Parentheses.inside(node) instanceof Cst.Range range) {
      return rules.statements.ranges.iteration(range, scope);
    }
    return over(rules.expressions.value(node, scope), takenApart, node.span());
  }

  Iteration over(Expression value, boolean takenApart, Span span) {
    Expression given = Objects.requireNonNullElse(rules.listChoices.asCollection(value), value);
    Expression source = rules.second.valueThat(given, type -> canWalk(type, takenApart));
    Iteration iteration = byStaticType(source, takenApart, span);
    KnownType whole = rules.known.of(source);
    KnownType element =
        takenApart && is(source.type(), CoreTypes.MAP)
            ? Known.of(
                CoreTypes.MAP_ENTRY,
                rules.generics.argument(whole, CoreTypes.MAP, 0),
                rules.generics.argument(whole, CoreTypes.MAP, 1))
            : rules.generics.element(whole);
    if (element != null) {
      rules.known.note(iteration.element(), element);
    }
    return iteration;
  }

  private boolean canWalk(Type type, boolean takenApart) {
    return type instanceof ArrayType
        || is(type, CoreTypes.ITERABLE)
        || is(type, CoreTypes.ITERATOR)
        || is(type, CoreTypes.CHAR_SEQUENCE)
        || (takenApart && is(type, CoreTypes.MAP));
  }

  private Iteration byStaticType(Expression source, boolean takenApart, Span span) {
    Type type = source.type();
    if (type == PseudoType.NOTHING) {
      return Iteration.ofArray(source, CoreTypes.OBJECTS);
    }
    if (type instanceof ArrayType array) {
      return Iteration.ofArray(source, array);
    }
    if (takenApart && is(type, CoreTypes.MAP)) {
      return iterator(
          ITERATOR.callOn(ENTRIES.callOn(source, span), span), null, CoreTypes.MAP_ENTRY);
    }
    Family family = Family.holding(type, rules.hierarchy);
    if (is(type, CoreTypes.ITERABLE)) {
      LibraryMethod start =
          family == null
              ? ITERATOR
              : LibraryMethod.of(family.iterable(), "iterator", family.iterator());
      return iterator(
          start.callOn(source, span),
          family,
          is(type, CoreTypes.DYNOBJ) ? CoreTypes.DYNOBJ : CoreTypes.OBJECT);
    }
    if (is(type, CoreTypes.ITERATOR)) {
      return iterator(source, family, CoreTypes.OBJECT);
    }
    if (is(type, CoreTypes.CHAR_SEQUENCE)) {
      return Iteration.ofText(source);
    }
    if (type != PseudoType.ERROR && !rules.incomplete.affect(type)) {
      rules.report.fail(
          Problem.TYPE_MISMATCH,
          span,
          "a loop cannot walk " + rules.known.of(source),
          wayOut(source));
    }
    return Iteration.ofError(span);
  }

  private boolean is(Type type, ClassType kind) {
    return type instanceof ClassType && rules.hierarchy.isSubtype(type, kind);
  }

  private String wayOut(Expression source) {
    Type type = source.type();
    if (is(type, CoreTypes.MAP)) {
      return "take each entry apart, as in 'for ((key, value) in map)', or walk 'entrySet()'";
    }
    String advice = rules.missingTypeArguments.advice(source);
    if (advice != null) {
      return advice;
    }
    return Numbers.integral(type) != null
        ? "count with a range, as in '0..<n'"
        : "it takes an array, a range, text, an Iterable or an Iterator";
  }

  private Iteration iterator(Expression source, @Nullable Family family, ClassType elementType) {
    Span span = source.span();
    Temporaries setup = new Temporaries();
    Expression iterator = rules.known.hold(setup, source);
    Expression element =
        family == null
            ? rules.targets.convert(NEXT.callOn(iterator, span), elementType)
            : LibraryMethod.of(family.iterator(), "next" + family.prefix(), family.element())
                .callOn(iterator, span);
    Exit exit = new Exit("exit");
    return new Iteration(
        setup.statements(),
        List.of(exit.unless(HAS_NEXT.callOn(iterator, span))),
        element,
        List.of(),
        exit);
  }
}
