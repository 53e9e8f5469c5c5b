package marcel.semantic.check.names;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Constant;
import marcel.semantic.ast.Expression.Invalid;
import marcel.semantic.ast.Expression.ReadElement;
import marcel.semantic.ast.Expression.ReadLocal;
import marcel.semantic.build.Code;
import marcel.semantic.build.LibraryMethod;
import marcel.semantic.build.ScriptBinding;
import marcel.semantic.build.Temporaries;
import marcel.semantic.check.Parentheses;
import marcel.semantic.check.Rules;
import marcel.semantic.context.ScriptVariables;
import marcel.semantic.flow.nullness.SourceForms;
import marcel.semantic.mistakes.NegativeIndexes;
import marcel.semantic.notes.Link;
import marcel.semantic.overload.Argument;
import marcel.semantic.overload.Operand;
import marcel.semantic.overload.Resolution;
import marcel.semantic.scope.Expected;
import marcel.semantic.scope.Qualifier;
import marcel.semantic.scope.Scope;
import marcel.semantic.symbol.ArrayType;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Numbers;

/** Finds the place that an expression names, and reads it. */
final class Places {
  private static final LibraryMethod TO_INT_EXACT =
      LibraryMethod.of(ClassType.of("java.lang.Math"), "toIntExact", Primitive.INT, Primitive.LONG);

  private final Rules rules;

  /** What is about to be done with a place. */
  enum Intent {
    READ,
    /** Read, then assigned. */
    UPDATE,
    /** Assigned, which in a script may declare it. */
    ASSIGN
  }

  Places(Rules rules) {
    this.rules = rules;
  }

  Expression read(Cst.Expression node, Scope scope) {
    return use(node, Intent.READ, scope, place -> read(place, scope));
  }

  /** {@return what {@code action} makes of the place; after {@code ?.}, only if there is one} */
  Expression use(
      Cst.Expression node, Intent intent, Scope scope, Function<Place, Expression> action) {
    Cst.Expression bare = Parentheses.inside(node);
    if (bare instanceof Cst.Identifier word) {
      Place place = rules.names.bare.require(new Cst.Name(word.name(), word.span()), intent, scope);
      Expression result = action.apply(place);
      if (intent != Intent.READ && place instanceof Place.ScriptVariable global) {
        note(global);
      }
      return result;
    }
    if (bare instanceof Cst.Select select) {
      return rules.names.qualifiers.through(
          select.receiver(),
          select.safe(),
          scope,
          owner ->
              action.apply(
                  rules.names.properties.of(
                      owner, select.name(), Place.Form.DOTTED, intent, scope)));
    }
    if (bare instanceof Cst.DirectField field) {
      return field.receiver() == null
          ? action.apply(rules.names.bare.field(field.name(), scope))
          : rules.names.qualifiers.through(
              field.receiver(),
              field.safe(),
              scope,
              owner ->
                  action.apply(
                      rules.names.properties.of(
                          owner, field.name(), Place.Form.FIELD, intent, scope)));
    }
    if (bare instanceof Cst.Index index) {
      return rules.names.qualifiers.through(
          index.receiver(),
          index.safe(),
          scope,
          owner -> action.apply(indexed(owner, index, intent, scope)));
    }
    if (rules.expressions.check(node, scope, Expected.Free.DISCARDED).type() != PseudoType.ERROR) {
      rules.report.error(
          Problem.NOT_ASSIGNABLE,
          node.span(),
          "only a variable, a property or an element can be assigned");
    }
    return action.apply(new Place.Wrong(node.span()));
  }

  private Place indexed(Qualifier owner, Cst.Index node, Intent intent, Scope scope) {
    Span span = new Span(node.receiver().span().end(), node.span().end());
    List<Operand> indexes = new ArrayList<>(node.indexes().size());
    for (Cst.Expression index : node.indexes()) {
      indexes.add(rules.expressions.prepare(index, scope));
    }
    Qualifier indexable =
        rules
            .second
            .receiverThat(owner, seen -> isIndexable(seen.receiver(), scope.seeing(seen.release())))
            .receiver();
    if (!(indexable instanceof Qualifier.Value receiver)) {
      rules.report.error(
          Problem.UNDEFINED_OPERATOR,
          node.receiver().span(),
          "only a value can be indexed",
          new Diagnostic.Help("an array is made with 'new " + owner.type() + "[size]'"));
      return new Place.Wrong(span);
    }
    if (indexes.size() == 1 && !node.safe()) {
      NegativeIndexes.check(
          receiver, indexes.getFirst(), node, intent == Intent.READ, scope, rules);
    }
    if (receiver.type() instanceof ArrayType array && !node.safe() && indexes.size() == 1) {
      if (intent == Intent.READ) {
        indexes.set(0, asKnownIndex(receiver, indexes.getFirst(), scope));
      }
      Primitive whole = Numbers.integral(indexes.getFirst().type());
      if (whole != null || indexes.getFirst().type() == PseudoType.NOTHING) {
        // Cutting a long down to an int could land on an element by accident.
        Expression index =
            whole == Primitive.LONG
                ? TO_INT_EXACT.call(span, rules.expressions.complete(indexes.getFirst(), whole))
                : rules.expressions.complete(indexes.getFirst(), Primitive.INT);
        return new Place.Element(receiver.value(), index, array.element(), span);
      }
    }
    return new Place.Indexed(receiver.value(), indexes, node.safe(), span);
  }

  /**
   * {@return the index as the whole number that it is known to be, if no {@code getAt} takes it as
   * it is}
   */
  private Operand asKnownIndex(Qualifier array, Operand index, Scope scope) {
    Operand known = rules.knownOperands.asKnown(index);
    return known != null
            && Numbers.integral(known.type()) != null
            && !(rules.overloads.resolve(
                    rules.candidates.all(array, "getAt", scope),
                    List.of(Argument.of(index)),
                    array.type())
                instanceof Resolution.Found)
        ? known
        : index;
  }

  private boolean isIndexable(Qualifier owner, Scope scope) {
    return owner.type() instanceof ArrayType
        || owner.isDynamic(rules.hierarchy)
        || has(owner, "getAt", scope)
        || has(owner, "putAt", scope)
        || has(owner, "getAtSafe", scope)
        || has(owner, "putAtSafe", scope);
  }

  private boolean has(Qualifier owner, String method, Scope scope) {
    return !rules.candidates.all(owner, method, scope).isEmpty();
  }

  Expression read(Place place, Scope scope) {
    Span span = place.span();
    return switch (place) {
      case Place.Local local -> {
        Constant constant = local.variable().constant();
        yield constant == null
            ? rules.narrowing.read(Code.read(local.variable().symbol(), span), scope)
            : new Constant(constant.value(), constant.type(), span);
      }
      case Place.Property property -> rules.names.properties.read(property, scope);
      case Place.Element element ->
          new ReadElement(element.array(), element.index(), element.type(), span);
      case Place.Indexed indexed -> getAt(indexed, scope);
      case Place.ScriptVariable global -> read(global, scope);
      case Place.Wrong _ -> new Invalid(span);
    };
  }

  private Expression read(Place.ScriptVariable global, Scope scope) {
    note(global);
    ScriptVariables.Declared declared = global.declared();
    if (declared == null || declared.type() == PseudoType.ERROR) {
      return new Invalid(global.span());
    }
    rules.forms.add(new SourceForms.Global(global.span(), declared.known(), false));
    Expression value =
        rules.known.asWritten(
            ScriptBinding.read(scope.script(), global.name(), declared.type(), global.span()),
            declared.known());
    return rules.scriptVariables.includeLocals()
        ? rules.narrowing.readGlobal(value, global.name(), scope)
        : value;
  }

  private void note(Place.ScriptVariable variable) {
    KnownType type =
        variable.declared() == null
            ? rules.scriptVariables.knownTypeOf(variable.name())
            : variable.declared().known();
    if (type != null) {
      rules.notes.link(new Link.ScriptVariable(variable.span(), type, variable.declared() == null));
    }
  }

  private Expression getAt(Place.Indexed place, Scope scope) {
    Cst.Name method = new Cst.Name(place.safe() ? "getAtSafe" : "getAt", place.span());
    List<Argument> arguments = Argument.all(place.indexes());
    Expression call =
        rules
            .second
            .read(
                new Qualifier.Value(place.receiver()),
                arguments,
                scope,
                (owner, indexes, seen) ->
                    rules.calls.operator(
                        place.safe() ? "?[]" : "[]",
                        ((Qualifier.Value) owner).value(),
                        method,
                        indexes,
                        seen))
            .finish();
    // The library's one method for arrays of objects cannot say what `names?[0]` plainly is.
    return call.type().equals(CoreTypes.OBJECT)
            && place.safe()
            && place.receiver().type() instanceof ArrayType array
            && arguments.size() == 1
            && Numbers.integral(place.indexes().getFirst().type()) != null
        ? Code.cast(call, Numbers.boxed(array.element()))
        : call;
  }

  // An update reads these twice before any other code runs, so they need no copies.
  private static boolean isPlain(Place place) {
    return place instanceof Place.Element element
        && isPlain(element.array())
        && isPlain(element.index());
  }

  private static boolean isPlain(Expression value) {
    return value instanceof ReadLocal || value instanceof Constant;
  }

  /** {@return the same place, with its receiver and indexes computed once, into {@code setup}} */
  Place pin(Place place, Temporaries setup) {
    if (isPlain(place)) {
      return place;
    }
    return switch (place) {
      case Place.Property property ->
          property.owner() instanceof Qualifier.Value receiver
              ? new Place.Property(
                  new Qualifier.Value(rules.known.hold(setup, receiver.value())),
                  property.name(),
                  property.form(),
                  property.release())
              : property;
      case Place.Element element ->
          new Place.Element(
              rules.known.hold(setup, element.array()),
              setup.hold(element.index()),
              element.type(),
              element.span());
      case Place.Indexed indexed -> {
        Expression receiver = rules.known.hold(setup, indexed.receiver());
        List<Operand> indexes = new ArrayList<>();
        for (Operand index : indexed.indexes()) {
          indexes.add(
              new Operand.Value(
                  rules.known.hold(setup, rules.expressions.alone(index)), index.span()));
        }
        yield new Place.Indexed(receiver, indexes, indexed.safe(), indexed.span());
      }
      case Place.Local _, Place.ScriptVariable _, Place.Wrong _ -> place;
    };
  }
}
