package marcel.semantic.check.names;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Invalid;
import marcel.semantic.ast.Expression.This;
import marcel.semantic.ast.Expression.WriteElement;
import marcel.semantic.ast.Expression.WriteField;
import marcel.semantic.ast.Expression.WriteLocal;
import marcel.semantic.build.Code;
import marcel.semantic.build.DynamicAccess;
import marcel.semantic.build.ScriptBinding;
import marcel.semantic.build.Temporaries;
import marcel.semantic.check.Rules;
import marcel.semantic.context.ScriptVariables;
import marcel.semantic.flow.nullness.SourceForms;
import marcel.semantic.overload.Argument;
import marcel.semantic.overload.Candidate;
import marcel.semantic.overload.Match;
import marcel.semantic.overload.Operand;
import marcel.semantic.overload.Reading;
import marcel.semantic.overload.Resolution;
import marcel.semantic.scope.Expected;
import marcel.semantic.scope.Frame;
import marcel.semantic.scope.Qualifier;
import marcel.semantic.scope.Scope;
import marcel.semantic.symbol.ArrayType;
import marcel.semantic.symbol.FieldInfo;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CommonType;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Family;
import marcel.semantic.types.Known;
import marcel.semantic.types.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Puts a value in each kind of {@link Place}: directly, through a setter, or through {@code putAt}.
 */
final class Stores {
  private final Rules rules;

  Stores(Rules rules) {
    this.rules = rules;
  }

  /** {@return the assignment; if it is {@code used}, its value is the one stored} */
  Expression write(Place place, Operand value, boolean used, Scope scope) {
    Span span = place.span();
    return switch (place) {
      case Place.Local local -> writeLocal(local, value, scope);
      case Place.Element element ->
          new WriteElement(
              element.array(),
              element.index(),
              stored(
                  value,
                  element.type(),
                  Objects.requireNonNullElse(
                      rules.generics.element(rules.known.of(element.array())), Known.ANY)),
              element.type(),
              span);
      case Place.Property property -> writeProperty(property, value, used, scope);
      case Place.Indexed indexed -> putAt(indexed, value, used, scope);
      case Place.ScriptVariable global -> writeScriptVariable(global, value, scope);
      case Place.Wrong _ -> abandon(value, new Invalid(span));
    };
  }

  /** {@return the value, converted for a place of this static type of which more may be known} */
  private Expression stored(Operand value, Type type, KnownType known) {
    Expected.Target target = Expected.target(type, known);
    Expression converted = rules.expressions.complete(value, target);
    if (target.known() != null) {
      rules.mismatches.checkGiven(converted, target.known(), value.span());
    }
    return converted;
  }

  private Expression writeLocal(Place.Local place, Operand value, Scope scope) {
    Scope.Variable variable = place.variable();
    LocalSymbol local = variable.symbol();
    Expression write =
        new WriteLocal(local, stored(value, local.type(), local.knownType()), place.span());
    boolean allowed =
        switch (variable.mutability()) {
          case ASSIGNABLE -> true;
          case ONCE -> variable.frame().equals(scope.frame());
          case NEVER -> false;
        };
    return allowed
        ? write
        : rules.report.fail(
            Problem.NOT_ASSIGNABLE, place.span(), "'" + local.name() + "' is final");
  }

  private Expression writeScriptVariable(Place.ScriptVariable place, Operand value, Scope scope) {
    ScriptVariables.Declared variable = place.declared();
    Operand given = value;
    if (variable == null) {
      Expression first = rules.expressions.alone(value);
      Type type = Numbers.boxed(CommonType.declarable(first.type()));
      variable =
          rules.scriptVariables.declare(
              place.name(), type, rules.known.inferred(List.of(first), type), place.span(), scope);
      given = new Operand.Value(first);
    }
    Temporaries setup = new Temporaries();
    Expression stored =
        rules.known.hold(
            setup, Code.upcast(stored(given, variable.type(), variable.known()), variable.type()));
    rules.forms.add(
        new SourceForms.Global(place.span(), variable.known(), place.declared() == null));
    setup.add(ScriptBinding.write(scope.script(), place.name(), stored, place.span()));
    return setup.then(stored);
  }

  private Expression writeProperty(Place.Property place, Operand value, boolean used, Scope scope) {
    Qualifier owner = place.owner();
    if (owner instanceof Qualifier.Value receiver && Code.isAbsent(receiver.value())) {
      return abandon(value, receiver.value());
    }
    Accessor accessor = rules.names.properties.writer(place, scope);
    if (accessor instanceof Accessor.Field found) {
      return writeField(found.field(), place, value, scope);
    }
    if (accessor instanceof Accessor.Methods setters) {
      return callSetter(setters.candidates(), place, value, used, scope);
    }
    if (rules.names.properties.isDynamic(place)) {
      Temporaries setup = new Temporaries();
      Expression receiver = setup.hold(((Qualifier.Value) owner).value());
      Expression stored = setup.hold(rules.expressions.complete(value, CoreTypes.DYNOBJ));
      setup.add(DynamicAccess.setProperty(receiver, place.name(), stored));
      return setup.then(stored);
    }
    return abandon(
        value,
        rules.names.properties.reader(place, scope) == null
            ? rules.names.properties.missing(place, scope)
            : rules.report.fail(
                Problem.NOT_ASSIGNABLE,
                place.span(),
                "'" + place.name().text() + "' of " + owner.type() + " is read-only"));
  }

  private Expression writeField(
      FieldInfo declared, Place.Property place, Operand value, Scope scope) {
    Span span = place.span();
    rules.report.refer(span, declared.symbol());
    FieldInfo field = rules.signatures.complete(declared, rules.report, span);
    Expression receiver = place.owner().receiver();
    Expression write =
        new WriteField(
            field.isStatic() ? null : receiver,
            rules.names.properties.qualifierOf(field, place.owner(), scope),
            field.symbol(),
            stored(value, field.type(), rules.names.properties.typeOf(field, place.owner())),
            field.type(),
            span);
    if (field.flags().has(Flag.FINAL) && !mayInitialize(field, receiver, scope)) {
      return rules.report.fail(
          Problem.NOT_ASSIGNABLE, span, "the field '" + field.name() + "' is final");
    }
    return field.isStatic() ? Code.afterUnused(receiver, write) : write;
  }

  /** {@return whether this is the one place where a final field may be assigned} */
  private static boolean mayInitialize(
      FieldInfo field, @Nullable Expression receiver, Scope scope) {
    MethodInfo around = scope.site().method();
    return around != null
        && around.symbol().isConstructor()
        && scope.frame().kind() == Frame.Kind.BLOCK
        && receiver instanceof This self
        && self.type().equals(scope.user().type())
        && scope.site().owner().blankFinals().contains(field.symbol());
  }

  // A property is a target, so one setter converts its value as a variable would. Among several,
  // the value chooses.
  private Expression callSetter(
      List<Candidate> setters, Place.Property place, Operand value, boolean used, Scope scope) {
    List<Candidate> nearest = rules.overloads.nearest(setters, place.owner().type());
    boolean single =
        setters.size() == 1 || (nearest.size() == 1 && nearest.getFirst().isExtension());
    Type only = nearest.getFirst().parameters().getFirst().type();
    Operand given =
        single
            ? new Operand.Value(
                Code.upcast(
                    rules.expressions.complete(
                        value, rules.calls.targetOf(nearest.getFirst(), place.owner())),
                    only),
                value.span())
            : prepared(value);
    Cst.Name name = new Cst.Name(setters.getFirst().method().name(), place.span());
    return rules
        .second
        .read(
            place.owner(),
            List.of(Argument.of(given)),
            scope,
            (owner, arguments, _) -> {
              Resolution resolution =
                  rules.overloads.resolve(single ? nearest : setters, arguments, owner.type());
              return resolution instanceof Resolution.Found found
                  ? new Reading.Accepted(
                      store(found.match(), owner, arguments, used, name.span(), scope))
                  : new Reading.Refused(() -> rules.calls.unresolved(resolution, name, arguments));
            })
        .finish();
  }

  private Expression putAt(Place.Indexed place, Operand value, boolean used, Scope scope) {
    Expression receiver = place.receiver();
    List<Operand> operands = new ArrayList<>(place.indexes());
    Type element = operands.size() == 1 ? elementOf(receiver.type()) : null;
    operands.add(
        element == null
            ? prepared(value)
            : new Operand.Value(rules.expressions.complete(value, element), value.span()));
    List<Argument> arguments = Argument.all(operands);
    if (Code.isAbsent(receiver)) {
      return rules.expressions.abandon(arguments, receiver);
    }
    Cst.Name name = new Cst.Name(place.safe() ? "putAtSafe" : "putAt", place.span());
    return rules
        .second
        .read(
            new Qualifier.Value(receiver),
            arguments,
            scope,
            (owner, given, seen) -> {
              Resolution resolution =
                  rules.overloads.resolve(
                      rules.candidates.all(owner, name.text(), seen), given, owner.type());
              return resolution instanceof Resolution.Found found
                  ? new Reading.Accepted(
                      store(found.match(), owner, given, used, place.span(), scope))
                  : rules.calls.operator(
                      "[]=", ((Qualifier.Value) owner).value(), name, given, seen);
            })
        .finish();
  }

  /** {@return the element type of an array or primitive list, which is a target; else null} */
  private @Nullable Type elementOf(Type container) {
    if (container instanceof ArrayType array) {
      return array.element();
    }
    Family family = Family.holding(container, rules.hierarchy);
    return family == null ? null : family.element();
  }

  /** {@return the call of a setter or of {@code putAt}, whose last argument is what is stored} */
  private Expression store(
      Match match,
      Qualifier owner,
      List<Argument> arguments,
      boolean used,
      Span span,
      Scope scope) {
    rules.report.refer(span, match.candidate().method().symbol());
    if (!used) {
      return rules.calls.invoke(match, owner, arguments, span, scope);
    }
    Temporaries setup = new Temporaries();
    Qualifier held =
        owner instanceof Qualifier.Value receiver
            ? new Qualifier.Value(rules.known.hold(setup, receiver.value()))
            : owner;
    List<Expression> converted = rules.calls.arguments(match, held, arguments);
    List<Argument> values = new ArrayList<>();
    Expression stored = new Invalid(span);
    for (int i = 0; i < arguments.size(); i++) {
      Operand operand = arguments.get(i).operand();
      // `(list[0] = 9) + 1` should not lose the int to the parameter's Object.
      stored =
          rules.known.hold(
              setup,
              match.targets().get(i).equals(CoreTypes.OBJECT)
                      && operand instanceof Operand.Value plain
                  ? plain.value()
                  : converted.get(i));
      values.add(Argument.of(new Operand.Value(stored)));
    }
    setup.add(rules.calls.invoke(match, held, values, span, scope));
    return setup.then(stored);
  }

  private Operand prepared(Operand value) {
    return value instanceof Operand.Deferred deferred
        ? rules.expressions.prepare(deferred.node(), deferred.scope())
        : value;
  }

  private Expression abandon(Operand value, Expression result) {
    return rules.expressions.abandon(List.of(Argument.of(value)), result);
  }
}
