package marcel.semantic.check.statements;

import java.util.List;
import java.util.Objects;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Declare;
import marcel.semantic.ast.Expression.ReadElement;
import marcel.semantic.build.Code;
import marcel.semantic.build.LibraryMethod;
import marcel.semantic.build.Temporaries;
import marcel.semantic.check.Parentheses;
import marcel.semantic.check.Rules;
import marcel.semantic.scope.Expected;
import marcel.semantic.scope.Scope;
import marcel.semantic.symbol.ArrayType;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CommonType;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Family;
import marcel.semantic.types.Known;

/** {@code def (a, b) = …} and {@code for ((a, b) in …)}: one variable for each element. */
final class Destructurings {
  private static final LibraryMethod LIST_GET =
      LibraryMethod.of(CoreTypes.LIST, "get", CoreTypes.OBJECT, Primitive.INT);
  private static final LibraryMethod ELEMENT_AT =
      LibraryMethod.of(CoreTypes.ELEMENTS, "at", CoreTypes.OBJECT, CoreTypes.OBJECT, Primitive.INT);

  private final Rules rules;

  Destructurings(Rules rules) {
    this.rules = rules;
  }

  Scope declare(Cst.Destructuring node, Scope scope, List<Expression> statements) {
    List<Cst.Variable> variables = node.bindings().variables();
    List<Cst.Expression> elements =
        Parentheses.inside(node.value()) instanceof Cst.ListLiteral literal
            ? rules.expressions.elementsOf(literal, scope)
            : null;
    if (elements == null || elements.size() < variables.size()) {
      return bind(node.bindings(), rules.expressions.value(node.value(), scope), scope, statements);
    }
    // A literal's elements target the variables directly, and no array is made.
    Scope after = scope;
    for (int i = 0; i < elements.size(); i++) {
      Cst.Expression element = elements.get(i);
      if (i >= variables.size() || isSkipped(variables.get(i))) {
        statements.add(rules.expressions.value(element, scope));
        continue;
      }
      Cst.Variable written = variables.get(i);
      KnownType declared = rules.variables.declaredType(written, scope);
      Expression value =
          declared == null
              ? rules.expressions.value(element, scope)
              : rules.expressions.as(element, scope, Expected.target(declared));
      LocalSymbol local =
          declared == null
              ? untyped(written.name(), rules.variables.infer(written.name(), value), value, after)
              : rules.variables.introduce(written.name(), declared, after);
      statements.add(new Declare(local, value, written.span()));
      after = after.with(local);
    }
    return after;
  }

  /** Adds a declaration for each variable to {@code statements}, and gives the scope after them. */
  Scope bind(Cst.Bindings bindings, Expression whole, Scope scope, List<Expression> statements) {
    Temporaries setup = new Temporaries();
    Expression held =
        rules.known.hold(
            setup, requireElements(rules.second.valueThat(whole, this::hasElements), bindings));
    statements.addAll(setup.statements());
    Scope after = scope;
    for (int i = 0; i < bindings.variables().size(); i++) {
      Cst.Variable written = bindings.variables().get(i);
      if (!isSkipped(written)) {
        Expression element =
            rules.known.note(
                element(held, i, written.span()), knownElement(rules.known.of(held), i));
        KnownType declared = rules.variables.declaredType(written, scope);
        LocalSymbol local =
            declared == null
                ? untyped(written.name(), CommonType.declarable(element.type()), element, after)
                : rules.variables.introduce(written.name(), declared, after);
        statements.add(rules.targets.bind(local, element));
        after = after.with(local);
      }
    }
    return after;
  }

  private LocalSymbol untyped(Cst.Name name, Type type, Expression value, Scope scope) {
    LocalSymbol local = rules.variables.introduce(name, type, value, scope);
    rules.known.noteDestructured(local);
    return local;
  }

  private static boolean isSkipped(Cst.Variable variable) {
    return variable.type() == null && variable.name().text().equals("_");
  }

  private boolean hasElements(Type type) {
    return type instanceof ArrayType
        || type.equals(CoreTypes.OBJECT)
        || (type instanceof ClassType
            && (rules.hierarchy.isSubtype(type, CoreTypes.LIST)
                || rules.hierarchy.isSubtype(type, CoreTypes.MAP_ENTRY)));
  }

  private KnownType knownElement(KnownType whole, int index) {
    return rules.generics.isA(whole, CoreTypes.MAP_ENTRY)
        ? rules.generics.argument(whole, CoreTypes.MAP_ENTRY, index)
        : Known.boxed(Objects.requireNonNullElse(rules.generics.element(whole), Known.ANY));
  }

  private Expression requireElements(Expression whole, Cst.Bindings bindings) {
    Type type = whole.type();
    if (type instanceof ClassType && rules.hierarchy.isSubtype(type, CoreTypes.MAP_ENTRY)) {
      return bindings.variables().size() <= 2
          ? whole
          : rules.report.fail(
              Problem.TYPE_MISMATCH, bindings.span(), "a map's entry has only a key and a value");
    }
    return Code.isAbsent(whole) || hasElements(type)
        ? whole
        : rules.report.fail(
            Problem.TYPE_MISMATCH,
            bindings.span(),
            "only an array, a List or a Map.Entry can be taken apart, not " + type);
  }

  private Expression element(Expression whole, int index, Span span) {
    Type type = whole.type();
    Expression at = Code.constant(index, span);
    if (Code.isAbsent(whole)) {
      return whole;
    }
    if (type instanceof ArrayType array) {
      return new ReadElement(whole, at, array.element(), span);
    }
    if (rules.hierarchy.isSubtype(type, CoreTypes.MAP_ENTRY)) {
      return LibraryMethod.of(
              CoreTypes.MAP_ENTRY, index == 0 ? "getKey" : "getValue", CoreTypes.OBJECT)
          .callOn(whole, span);
    }
    Family family = Family.holding(type, rules.hierarchy);
    if (family != null && rules.hierarchy.isSubtype(type, family.list())) {
      return LibraryMethod.of(family.list(), "getAt", family.element(), Primitive.INT)
          .callOn(whole, span, at);
    }
    // An element of a list is an Object, so only the run time knows which of the three it is.
    return type.equals(CoreTypes.OBJECT)
        ? ELEMENT_AT.call(span, whole, at)
        : LIST_GET.callOn(whole, span, at);
  }
}
