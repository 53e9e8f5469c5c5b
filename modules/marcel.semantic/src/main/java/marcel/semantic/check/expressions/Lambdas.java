package marcel.semantic.check.expressions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Declare;
import marcel.semantic.ast.Expression.Invalid;
import marcel.semantic.ast.Expression.Lambda;
import marcel.semantic.build.Code;
import marcel.semantic.build.Temporaries;
import marcel.semantic.check.Rules;
import marcel.semantic.overload.Operand;
import marcel.semantic.report.MethodWording;
import marcel.semantic.scope.Expected;
import marcel.semantic.scope.Frame;
import marcel.semantic.scope.Scope;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Family;
import marcel.semantic.types.Generics;
import marcel.semantic.types.Inference;
import marcel.semantic.types.Known;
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
    List<@Nullable KnownType> declared = new ArrayList<>(node.parameters().size());
    for (Cst.Variable parameter : node.parameters()) {
      declared.add(rules.variables.declaredType(parameter, scope));
    }
    return new Operand.Lambda(node, declared, ownType(node, declared), scope);
  }

  /** {@return the library interface that a lambda implements when no other is asked for} */
  private static Type ownType(Cst.Lambda node, List<@Nullable KnownType> declared) {
    int count = node.hasArrow() ? declared.size() : 1;
    if (count > MOST_PARAMETERS) {
      return CoreTypes.OBJECT;
    }
    KnownType only = declared.size() == 1 ? declared.getFirst() : null;
    Family family = only == null ? null : Family.of(only.erasure());
    return family == null ? CoreTypes.lambda(count) : family.lambda();
  }

  Expression check(Cst.Lambda node, Scope scope, Expected expected) {
    return implement(open(node, scope), expected.orAnyObject(), null, null);
  }

  Expression implement(
      Operand.Functional operand,
      Expected.Target target,
      @Nullable Type resultBox,
      @Nullable Expression source) {
    Type type = interfaceFor(operand, target);
    MethodInfo method = rules.abstractMethods.functional(type);
    if (method == null || !(type instanceof ClassType functional) || !operand.fits(method)) {
      return switch (operand) {
        case Operand.Lambda lambda -> misfit(lambda, type, method);
        case Operand.Reference reference ->
            rules.expressions.references.misfit(reference, type, method);
      };
    }
    Span span = operand.span();
    Type result = rules.signatures.result(method, rules.report, span);
    Generics.FunctionType wanted = wantedAs(functional, method, target);
    List<Expression> given = new ArrayList<>();
    for (int i = 0; i < method.parameters().size(); i++) {
      Expression value =
          rules.known.note(Code.sample(method.parameterTypes().get(i)), wanted.parameters().get(i));
      given.add(source == null ? value : rules.known.comingFrom(source, value));
    }
    Temporaries setup = new Temporaries();
    List<LocalSymbol> parameters = new ArrayList<>();
    Frame frame =
        new Frame(Frame.Kind.LAMBDA, resultBox == null ? result : resultBox, wanted.result());
    Expression body =
        switch (operand) {
          case Operand.Lambda lambda -> body(lambda, type, given, parameters, frame);
          case Operand.Reference reference ->
              rules.expressions.references.body(reference, given, parameters, frame, setup);
        };
    // Braces around broken text, such as Java's {1, 2}, may not be meant as a lambda at all.
    if (operand instanceof Operand.Lambda lambda
        && !lambda.node().body().isEmpty()
        && lambda.node().body().getLast() instanceof Cst.Invalid) {
      return new Invalid(span);
    }
    return rules.indexed(
        span,
        setup.then(
            known(
                new Lambda(functional, method.symbol(), result, parameters, body, span),
                operand,
                method,
                frame)));
  }

  /**
   * {@return the interface that a lambda implements} One that only a type argument names counts
   * too, as in {@code listeners.add { … }}, unless the lambda is one already.
   */
  private Type interfaceFor(Operand.Functional lambda, Expected.Target target) {
    if (target.type() == PseudoType.ERROR
        || rules.abstractMethods.functional(target.type()) != null) {
      return target.type();
    }
    if (target.known() instanceof KnownType.OfClass written
        && !written.isInferred()
        && rules.hierarchy.isSubtype(written.erasure(), target.type())
        && !rules.hierarchy.isSubtype(lambda.type(), written.erasure())) {
      MethodInfo method = rules.abstractMethods.functional(written.erasure());
      return method != null && lambda.fits(method) && takesParameters(lambda, method)
          ? written.erasure()
          : lambda.type();
    }
    return lambda.type();
  }

  private boolean takesParameters(Operand.Functional lambda, MethodInfo method) {
    for (int i = 0; i < method.parameters().size(); i++) {
      KnownType declared = lambda.declared(i);
      if (declared != null
          && !rules.applicability.converts(
              new Operand.Value(Code.sample(method.parameterTypes().get(i))), declared.erasure())) {
        return false;
      }
    }
    return true;
  }

  /** {@return what the target says that a lambda of this interface takes and gives} */
  private Generics.FunctionType wantedAs(
      ClassType functional, MethodInfo method, Expected.Target target) {
    KnownType.OfClass wanted =
        target.known() == null
            ? null
            : rules.generics.asSupertype(target.known(), functional.symbol());
    if (wanted == null
        && target.known() instanceof KnownType.OfClass other
        && rules.hierarchy.isSubtype(functional, other.erasure())) {
      // The library's Lambda1 is a Function, whose call it passes on.
      MethodInfo passed = rules.abstractMethods.functional(other.erasure());
      if (passed != null && passed.parameterTypes().equals(method.parameterTypes())) {
        return rules.generics.functionType(other, passed);
      }
    }
    return rules.generics.functionType(
        wanted != null ? wanted : KnownType.ofClass(functional.symbol(), List.of()), method);
  }

  /**
   * {@return the lambda, known as its interface with the arguments that its own parameters and
   * result give}
   */
  private Expression known(
      Lambda code, Operand.Functional operand, MethodInfo method, Frame frame) {
    KnownType.OfClass own = rules.generics.ownType(code.type().symbol());
    Generics.FunctionType patterns = rules.generics.functionType(own, method);
    Inference inference = rules.known.inference(rules.generics.typeParameters(own.symbol()));
    List<KnownType> parameters = new ArrayList<>();
    for (LocalSymbol parameter : code.parameters()) {
      int i = parameters.size();
      KnownType type = Objects.requireNonNullElse(operand.declared(i), parameter.knownType());
      parameters.add(
          parameter.type().isReference() ? Known.boxed(type) : KnownType.of(parameter.type()));
      inference.fromValue(
          patterns.parameters().get(i), type.equals(Known.OBJECT) ? Known.ANY : type);
    }
    for (Expression returned : frame.returned()) {
      if (returned.type() == PseudoType.ERROR) {
        rules.known.noteGivesError(code);
      }
    }
    KnownType result = rules.known.commonTo(frame.returned());
    inference.fromValue(patterns.result(), result);
    rules.known.noteFunction(code, new Generics.FunctionType(parameters, result));
    return rules.known.note(code, inference.solve(own));
  }

  private Expression misfit(Operand.Lambda lambda, Type type, @Nullable MethodInfo method) {
    Cst.Lambda node = lambda.node();
    Span span = node.span();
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
    List<Expression> unknown =
        Collections.nCopies(node.hasArrow() ? node.parameters().size() : 1, new Invalid(span));
    body(lambda, type, unknown, new ArrayList<>(), new Frame(Frame.Kind.LAMBDA, PseudoType.ERROR));
    return new Invalid(span);
  }

  /** {@code given} stands for the values that the lambda is called with. */
  private Expression body(
      Operand.Lambda lambda,
      Type type,
      List<Expression> given,
      List<LocalSymbol> parameters,
      Frame frame) {
    Cst.Lambda node = lambda.node();
    Span span = node.span();
    List<Expression> entry = new ArrayList<>();
    Scope scope = rules.narrowing.inLambda(node, lambda.scope()).inLambda(frame);
    if (!node.hasArrow() && !given.isEmpty()) {
      parameters.add(
          rules.variables.unwritten("it", given.getFirst().type(), given.getFirst(), span));
      scope = scope.with(parameters.getFirst());
    } else if (!node.hasArrow() && type.equals(CoreTypes.lambda(0)) && scope.find("it") == null) {
      LocalSymbol nothing = LocalSymbol.named("it", CoreTypes.OBJECT, span);
      entry.add(new Declare(nothing, Code.constant(null, span), span));
      scope = scope.with(nothing);
    }
    for (int i = 0; i < node.parameters().size(); i++) {
      Cst.Variable written = node.parameters().get(i);
      KnownType declared = lambda.declared().get(i);
      Type erased = given.get(i).type();
      LocalSymbol variable =
          declared == null
              ? rules.variables.introduce(written.name(), erased, given.get(i), scope)
              : rules.variables.introduce(written.name(), declared, scope);
      boolean direct = variable.type().equals(erased);
      parameters.add(direct ? variable : LocalSymbol.temporary(erased, written.span()));
      if (!direct) {
        entry.add(
            rules.targets.bind(
                variable,
                rules.known.sameAs(Code.read(parameters.getLast(), written.span()), given.get(i))));
      }
      scope = scope.with(variable);
    }
    Expression value = rules.statements.sequence(node.body(), scope, frame.expected(), span);
    return Code.then(entry, frame.returning(value), span);
  }
}
