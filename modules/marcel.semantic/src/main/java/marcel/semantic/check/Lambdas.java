package marcel.semantic.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Declare;
import marcel.semantic.ast.Expression.Invalid;
import marcel.semantic.ast.Expression.Lambda;
import marcel.semantic.lookup.Family;
import marcel.semantic.lookup.Known;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Lambdas. Each body is checked once, after its interface has been chosen. */
final class Lambdas {
  private static final int MOST_PARAMETERS = 10;

  private final Rules rules;

  Lambdas(Rules rules) {
    this.rules = rules;
  }

  static boolean fits(Cst.Lambda node, MethodInfo method) {
    int count = method.parameters().size();
    return node.hasArrow() ? node.parameters().size() == count : count <= 1;
  }

  static String describe(Cst.Lambda node) {
    return node.hasArrow() ? "a lambda of " + counted(node.parameters().size()) : "a lambda";
  }

  private static String counted(int parameters) {
    return parameters + (parameters == 1 ? " parameter" : " parameters");
  }

  /** {@return the library interface that a lambda implements when no other is asked for} */
  Type ownType(Cst.Lambda node, Scope scope) {
    int count = node.hasArrow() ? node.parameters().size() : 1;
    if (count > MOST_PARAMETERS) {
      return Known.OBJECT;
    }
    Type declared =
        node.parameters().size() == 1
            ? rules.locals.declaredType(node.parameters().getFirst(), scope)
            : null;
    Family family = declared == null ? null : Family.of(declared);
    return family == null ? Known.lambda(count) : family.lambda();
  }

  Expression check(Cst.Lambda node, Scope scope, Expected expected) {
    return implement(node, scope, Containers.targetOf(expected), null);
  }

  /** {@return a lambda passed as the parameter of {@code callee} with this index} */
  Expression argument(
      Cst.Lambda node, Scope scope, Type target, MethodSymbol callee, int parameter) {
    MethodInfo method = rules.abstractMethods.functional(target);
    ClassType named =
        method == null || !method.result().isReference()
            ? null
            : rules.generics.named(callee, parameter, method.symbol());
    Expression lambda =
        implement(
            node, scope, target, named != null && Primitive.unboxed(named) != null ? named : null);
    rules.index.typed(node.span(), lambda.type());
    return lambda;
  }

  private Expression implement(
      Cst.Lambda node, Scope scope, Type target, @Nullable Type resultBox) {
    Span span = node.span();
    Type type =
        target == PseudoType.ERROR || rules.abstractMethods.functional(target) != null
            ? target
            : ownType(node, scope);
    MethodInfo method = rules.abstractMethods.functional(type);
    if (method != null && type instanceof ClassType functional && fits(node, method)) {
      Type result = rules.signatures.result(method, rules.report, span);
      List<LocalSymbol> parameters = new ArrayList<>();
      Frame frame = new Frame(Frame.Kind.LAMBDA, resultBox == null ? result : resultBox);
      Expression body =
          body(node, type, method.parameterTypes(), parameters, scope.inLambda(frame));
      // Braces around broken text, such as Java's {1, 2}, may not be meant as a lambda at all.
      boolean broken = !node.body().isEmpty() && node.body().getLast() instanceof Cst.Invalid;
      return broken
          ? new Invalid(span)
          : new Lambda(functional, method.symbol(), result, parameters, body, span);
    }
    if (method != null) {
      rules.report.error(
          Problem.TYPE_MISMATCH,
          span,
          "a lambda for "
              + type
              + " takes "
              + counted(method.parameters().size())
              + (node.hasArrow()
                  ? ", not " + node.parameters().size()
                  : ": name them before '->'"));
    } else if (type != PseudoType.ERROR) {
      rules.report.error(
          Problem.TYPE_MISMATCH,
          span,
          "a lambda of more than 10 parameters needs an interface as its target");
    }
    List<Type> unknown =
        Collections.nCopies(node.hasArrow() ? node.parameters().size() : 1, PseudoType.ERROR);
    body(
        node,
        type,
        unknown,
        new ArrayList<>(),
        scope.inLambda(new Frame(Frame.Kind.LAMBDA, PseudoType.ERROR)));
    return new Invalid(span);
  }

  private Expression body(
      Cst.Lambda node, Type type, List<Type> erased, List<LocalSymbol> parameters, Scope start) {
    Span span = node.span();
    List<Expression> entry = new ArrayList<>();
    Scope scope = start;
    if (!node.hasArrow() && !erased.isEmpty()) {
      parameters.add(LocalSymbol.named("it", erased.getFirst(), span));
      scope = scope.with(parameters.getFirst());
    } else if (!node.hasArrow() && type.equals(Known.lambda(0)) && scope.find("it") == null) {
      LocalSymbol nothing = LocalSymbol.named("it", Known.OBJECT, span);
      entry.add(new Declare(nothing, Code.constant(null, span), span));
      scope = scope.with(nothing);
    }
    for (int i = 0; i < node.parameters().size(); i++) {
      Cst.Variable written = node.parameters().get(i);
      Type declared = rules.locals.declaredType(written, scope);
      LocalSymbol variable =
          rules.locals.introduce(
              written.name(), declared == null ? erased.get(i) : declared, scope);
      boolean direct = variable.type().equals(erased.get(i));
      parameters.add(direct ? variable : LocalSymbol.temporary(erased.get(i), written.span()));
      if (!direct) {
        Expression given = Code.read(parameters.getLast(), written.span());
        entry.add(rules.conversions.bind(variable, given));
      }
      scope = scope.with(variable);
    }
    Expression value =
        rules.statements.sequence(node.body(), scope, scope.frame().expected(), span);
    return Code.then(entry, Jumps.returning(value, scope.frame()), span);
  }
}
