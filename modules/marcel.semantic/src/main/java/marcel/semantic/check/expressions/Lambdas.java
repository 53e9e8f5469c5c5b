package marcel.semantic.check.expressions;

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
import marcel.semantic.build.Code;
import marcel.semantic.check.Rules;
import marcel.semantic.overload.Operand;
import marcel.semantic.report.MethodWording;
import marcel.semantic.scope.Expected;
import marcel.semantic.scope.Frame;
import marcel.semantic.scope.Scope;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Family;
import org.jspecify.annotations.Nullable;

/** Lambdas. Each body is checked once, after its interface has been chosen. */
final class Lambdas {
  private static final int MOST_PARAMETERS = 10;

  private final Rules rules;

  Lambdas(Rules rules) {
    this.rules = rules;
  }

  /** {@return the lambda with its written types looked up, and its body left for later} */
  Operand.Lambda open(Cst.Lambda node, Scope scope) {
    List<@Nullable Type> declared = new ArrayList<>(node.parameters().size());
    for (Cst.Variable parameter : node.parameters()) {
      declared.add(rules.variables.declaredType(parameter, scope));
    }
    return new Operand.Lambda(node, declared, ownType(node, declared), scope);
  }

  /** {@return the library interface that a lambda implements when no other is asked for} */
  private static Type ownType(Cst.Lambda node, List<@Nullable Type> declared) {
    int count = node.hasArrow() ? declared.size() : 1;
    if (count > MOST_PARAMETERS) {
      return CoreTypes.OBJECT;
    }
    Type only = declared.size() == 1 ? declared.getFirst() : null;
    Family family = only == null ? null : Family.of(only);
    return family == null ? CoreTypes.lambda(count) : family.lambda();
  }

  Expression check(Cst.Lambda node, Scope scope, Expected expected) {
    return implement(open(node, scope), expected.typeOrObject(), null);
  }

  /** {@return a lambda passed as the parameter of {@code callee} with this index} */
  Expression argument(Operand.Lambda open, Type target, MethodSymbol callee, int parameter) {
    MethodInfo method = rules.abstractMethods.functional(target);
    ClassType named =
        method == null || !method.result().isReference()
            ? null
            : rules.generics.named(callee, parameter, method.symbol());
    Expression lambda =
        implement(open, target, named != null && Primitive.unboxed(named) != null ? named : null);
    rules.notes.typed(open.span(), lambda.type());
    return lambda;
  }

  Expression implement(Operand.Lambda lambda, Type target, @Nullable Type resultBox) {
    Cst.Lambda node = lambda.node();
    Scope scope = lambda.scope();
    Span span = node.span();
    Type type =
        target == PseudoType.ERROR || rules.abstractMethods.functional(target) != null
            ? target
            : lambda.type();
    MethodInfo method = rules.abstractMethods.functional(type);
    if (method != null && type instanceof ClassType functional && lambda.fits(method)) {
      Type result = rules.signatures.result(method, rules.report, span);
      List<LocalSymbol> parameters = new ArrayList<>();
      Frame frame = new Frame(Frame.Kind.LAMBDA, resultBox == null ? result : resultBox);
      Expression body =
          body(lambda, type, method.parameterTypes(), parameters, scope.inLambda(frame));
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
              + MethodWording.parameterCount(method.parameters().size())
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
        lambda,
        type,
        unknown,
        new ArrayList<>(),
        scope.inLambda(new Frame(Frame.Kind.LAMBDA, PseudoType.ERROR)));
    return new Invalid(span);
  }

  private Expression body(
      Operand.Lambda lambda,
      Type type,
      List<Type> erased,
      List<LocalSymbol> parameters,
      Scope start) {
    Cst.Lambda node = lambda.node();
    Span span = node.span();
    List<Expression> entry = new ArrayList<>();
    Scope scope = start;
    if (!node.hasArrow() && !erased.isEmpty()) {
      parameters.add(LocalSymbol.named("it", erased.getFirst(), span));
      scope = scope.with(parameters.getFirst());
    } else if (!node.hasArrow() && type.equals(CoreTypes.lambda(0)) && scope.find("it") == null) {
      LocalSymbol nothing = LocalSymbol.named("it", CoreTypes.OBJECT, span);
      entry.add(new Declare(nothing, Code.constant(null, span), span));
      scope = scope.with(nothing);
    }
    for (int i = 0; i < node.parameters().size(); i++) {
      Cst.Variable written = node.parameters().get(i);
      Type declared = lambda.declared().get(i);
      LocalSymbol variable =
          rules.variables.introduce(
              written.name(), declared == null ? erased.get(i) : declared, scope);
      boolean direct = variable.type().equals(erased.get(i));
      parameters.add(direct ? variable : LocalSymbol.temporary(erased.get(i), written.span()));
      if (!direct) {
        Expression given = Code.read(parameters.getLast(), written.span());
        entry.add(rules.targets.bind(variable, given));
      }
      scope = scope.with(variable);
    }
    Expression value =
        rules.statements.sequence(node.body(), scope, scope.frame().expected(), span);
    return Code.then(entry, scope.frame().returning(value), span);
  }
}
