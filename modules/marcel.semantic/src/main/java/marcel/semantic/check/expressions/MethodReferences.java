package marcel.semantic.check.expressions;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Invalid;
import marcel.semantic.ast.Expression.NewArray;
import marcel.semantic.build.Code;
import marcel.semantic.build.Temporaries;
import marcel.semantic.check.Rules;
import marcel.semantic.lookup.DefaultValue;
import marcel.semantic.lookup.Releases;
import marcel.semantic.overload.Argument;
import marcel.semantic.overload.Candidate;
import marcel.semantic.overload.Operand;
import marcel.semantic.overload.Reading;
import marcel.semantic.report.MethodWording;
import marcel.semantic.scope.Expected;
import marcel.semantic.scope.Frame;
import marcel.semantic.scope.Qualifier;
import marcel.semantic.scope.Scope;
import marcel.semantic.symbol.ArrayType;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * {@code Type::name} and {@code value::name}. Each becomes a lambda that passes its parameters on,
 * once its interface says how many there are.
 *
 * <pre>
 * Sale::region       // { sale -> sale.region }
 * seen::add          // { element -> seen.add(element) }, with seen read just once
 * </pre>
 */
final class MethodReferences {
  private static final int MOST_PARAMETERS = 10;

  private final Rules rules;

  MethodReferences(Rules rules) {
    this.rules = rules;
  }

  Expression check(Cst.MethodReference node, Scope scope, Expected expected) {
    return rules.expressions.operands.madeFor(open(node, scope), expected.orAnyObject());
  }

  Operand open(Cst.MethodReference node, Scope scope) {
    KnownType written =
        node.type() == null
            ? null
            : rules.written.reified(
                rules.written.valueType(node.type(), scope.types()),
                "be referred to",
                node.type().span());
    Qualifier owner =
        written != null
            ? new Qualifier.Static(Numbers.boxed(written.erasure()))
            : rules.names.qualifier(Objects.requireNonNull(node.receiver()), scope);
    if (owner.type() instanceof PseudoType) {
      return new Operand.Value(
          owner.type() == PseudoType.NULL
              ? rules.report.fail(
                  Problem.TYPE_MISMATCH, node.span(), "null has no methods to refer to")
              : owner.receiver() != null ? owner.receiver() : new Invalid(node.span()));
    }
    boolean isOnType = owner instanceof Qualifier.Static;
    Set<Integer> direct =
        node.isConstructor() ? ofConstructors(owner.type()) : counts(owner, node.name(), scope);
    Set<Integer> counts = new TreeSet<>(direct);
    if (isOnType && !node.isConstructor()) {
      counts(new Qualifier.Value(Code.sample(owner.type())), node.name(), scope)
          .forEach(count -> counts.add(count + 1));
    }
    if (counts.isEmpty()) {
      Qualifier instance = isOnType ? new Qualifier.Value(Code.sample(owner.type())) : owner;
      return new Operand.Value(
          node.isConstructor()
              ? rules
                  .calls
                  .creation(KnownType.of(owner.type()), List.of(), node.span(), scope)
                  .finish()
              : rules.calls.noMember(
                  instance,
                  "method",
                  node.name(),
                  () -> rules.candidates.names(instance, scope),
                  null));
    }
    Type own =
        counts.size() == 1
            ? CoreTypes.lambda(counts.iterator().next())
            : counts.contains(1) ? CoreTypes.lambda(1) : CoreTypes.OBJECT;
    return new Operand.Reference(
        node,
        owner,
        written == null && isOnType ? KnownType.of(owner.type()) : written,
        counts,
        isOnType && direct.isEmpty(),
        own,
        scope);
  }

  /**
   * {@return the numbers of arguments that the methods, or else the property, of this name take}
   */
  private Set<Integer> counts(Qualifier owner, Cst.Name name, Scope scope) {
    Scope latest = scope.seeing(Releases.LATEST);
    List<Qualifier> receivers = rules.second.otherReceivers(owner);
    receivers.add(owner);
    Set<Integer> counts = new TreeSet<>();
    for (Qualifier receiver : receivers) {
      rules
          .candidates
          .all(receiver, name.text(), latest)
          .forEach(candidate -> addCounts(candidate, counts));
      if (owner instanceof Qualifier.Value
          && (rules.names.reader(receiver, name, /* isBare= */ false, latest) != null
              || (receiver.type() instanceof ArrayType && name.text().equals("clone")))) {
        counts.add(0);
      }
    }
    return counts;
  }

  private Set<Integer> ofConstructors(Type type) {
    Set<Integer> counts = new TreeSet<>(type instanceof ArrayType ? Set.of(1) : Set.of());
    ClassInfo info = rules.hierarchy.info(type);
    for (MethodInfo constructor :
        info == null ? List.<MethodInfo>of() : info.members().methods(MethodSymbol.CONSTRUCTOR)) {
      addCounts(Candidate.member(constructor), counts);
    }
    return counts;
  }

  private static void addCounts(Candidate candidate, Set<Integer> counts) {
    boolean gathers = candidate.method().flags().has(Flag.VARIADIC);
    int all = candidate.parameters().size();
    int optional =
        (int)
                candidate.parameters().stream()
                    .filter(parameter -> DefaultValue.of(parameter) != null)
                    .count()
            + (gathers ? 1 : 0);
    for (int count = all - optional; count <= (gathers ? MOST_PARAMETERS : all); count++) {
      counts.add(count);
    }
  }

  Expression misfit(Operand.Reference reference, Type type, @Nullable MethodInfo method) {
    String name = "'" + reference.node().name().text() + "'";
    if (type == PseudoType.ERROR) {
      return new Invalid(reference.span());
    }
    return method == null
        ? rules.report.fail(
            Problem.TYPE_MISMATCH,
            reference.span(),
            name + " has several forms, so a reference to it needs an interface as its target")
        : rules.report.fail(
            Problem.TYPE_MISMATCH,
            reference.span(),
            "a reference for "
                + type
                + " takes "
                + MethodWording.parameterCount(method.parameters().size())
                + ", and no "
                + name
                + " does");
  }

  /**
   * {@return the lambda's body} What is evaluated at the reference itself goes to {@code setup}.
   */
  Expression body(
      Operand.Reference reference,
      List<Expression> given,
      List<LocalSymbol> parameters,
      Frame frame,
      Temporaries setup) {
    Span span = reference.span();
    List<Argument> arguments = new ArrayList<>();
    for (Expression sample : given) {
      parameters.add(rules.variables.unwritten("", sample.type(), sample, span));
      arguments.add(Argument.of(new Operand.Value(Code.read(parameters.getLast(), span))));
    }
    Qualifier owner =
        reference.owner() instanceof Qualifier.Value(Expression value)
            ? new Qualifier.Value(rules.expressions.operators.heldNotNull(value, setup, span))
            : reference.owner();
    Scope scope = reference.scope().knowing(List.of()).inLambda(frame);
    Expected expected = frame.expected();
    Expression call = call(reference, owner, arguments, scope).finish(expected);
    if (call.type() == Primitive.VOID) {
      return frame.returning(rules.targets.valueless(call, expected, span), span);
    }
    return frame.returning(
        expected instanceof Expected.Target target
            ? rules.targets.convert(call, target, span)
            : call,
        span);
  }

  private Reading call(
      Operand.Reference reference, Qualifier owner, List<Argument> given, Scope scope) {
    Cst.Name name = reference.node().name();
    KnownType type = reference.written();
    // No program depends on static types here, so the overload is the one that Java would choose.
    List<Argument> arguments =
        Objects.requireNonNullElse(rules.knownOperands.asKnown(given), given);
    if (type == null) {
      return onValue(owner, name, arguments, scope);
    }
    if (reference.node().isConstructor()) {
      return type.erasure() instanceof ArrayType array
          ? new Reading.Accepted(
              rules.known.note(
                  new NewArray(
                      array,
                      List.of(
                          rules.expressions.complete(given.getFirst().operand(), Primitive.INT)),
                      name.span()),
                  type))
          : rules.calls.creation(type, arguments, reference.span(), scope);
    }
    Reading asStatic =
        reference.isOfInstances() ? null : rules.calls.method(owner, name, arguments, scope);
    if (asStatic != null && (given.isEmpty() || !(asStatic instanceof Reading.Refused))) {
      return asStatic;
    }
    Expression first =
        rules.expressions.complete(given.getFirst().operand(), Expected.target(owner.type(), type));
    Reading onFirst =
        onValue(new Qualifier.Value(first), name, arguments.subList(1, arguments.size()), scope);
    return onFirst instanceof Reading.Refused && asStatic != null ? asStatic : onFirst;
  }

  private Reading onValue(
      Qualifier receiver, Cst.Name name, List<Argument> arguments, Scope scope) {
    // With no method of this name, a call would run the lambda that the property holds.
    boolean hasMethods =
        !rules.candidates.all(receiver, name.text(), scope.seeing(Releases.LATEST)).isEmpty();
    Reading call = hasMethods ? rules.calls.method(receiver, name, arguments, scope) : null;
    Expression property =
        (call == null || call instanceof Reading.Refused) && arguments.isEmpty()
            ? rules.names.readIfProperty(receiver, name, scope)
            : null;
    if (property != null) {
      return new Reading.Accepted(property);
    }
    return call != null ? call : rules.calls.method(receiver, name, arguments, scope);
  }
}
