package marcel.semantic.check.names;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Invalid;
import marcel.semantic.build.Code;
import marcel.semantic.check.Rules;
import marcel.semantic.declare.TypeNames;
import marcel.semantic.flow.nullness.SourceForms;
import marcel.semantic.scope.Qualifier;
import marcel.semantic.scope.Scope;
import marcel.semantic.scope.Site;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;

/** Works out what stands before a dot: a value, a type, a package or {@code super}. */
final class Qualifiers {
  private final Rules rules;

  Qualifiers(Rules rules) {
    this.rules = rules;
  }

  /**
   * {@return what {@code step} makes of the receiver} After {@code ?.} the step, with its arguments
   * or assignment, runs only if the receiver is not null.
   */
  Expression through(
      Cst.Expression receiver, boolean safe, Scope scope, Function<Qualifier, Expression> step) {
    Qualifier qualifier = of(receiver, scope);
    if (!safe || !(qualifier instanceof Qualifier.Value given) || !given.type().isReference()) {
      return step.apply(qualifier);
    }
    Expression result =
        Code.unlessNull(
            given.value(),
            held -> step.apply(new Qualifier.Value(rules.known.sameAs(held, given.value()))));
    rules.forms.add(new SourceForms.Safe(result.span()));
    return result;
  }

  Qualifier of(Cst.Expression receiver, Scope scope) {
    return require(resolve(receiver, scope), scope);
  }

  private Qualifier resolve(Cst.Expression node, Scope scope) {
    if (node instanceof Cst.Identifier word) {
      return named(new Cst.Name(word.name(), word.span()), scope);
    }
    if (node instanceof Cst.Select select && !select.safe()) {
      return selected(resolve(select.receiver(), scope), select, scope);
    }
    if (node instanceof Cst.Super word) {
      return superOf(word.span(), scope);
    }
    return new Qualifier.Value(rules.known.withOwnMembers(rules.expressions.value(node, scope)));
  }

  private Qualifier named(Cst.Name name, Scope scope) {
    Place place = rules.names.bare.find(name, scope, false);
    if (place != null) {
      return valueOf(place, name.span(), scope);
    }
    boolean isDelegates =
        rules.types.isNewlyImported(name.text(), scope.user())
            && rules.names.receivers.dynamicDelegate(name.span(), scope) != null;
    Type type = isDelegates ? null : rules.types.simple(name, scope.user());
    return type == null || isMetaAnnotation(type)
        ? new Qualifier.Unresolved(name.text(), List.of(name))
        : staticOf(type, name);
  }

  /** These have no static members, so the {@code data} of {@code data.size()} is something else. */
  boolean isMetaAnnotation(Type type) {
    ClassInfo info = rules.hierarchy.info(type);
    return info != null
        && info.kind() == ClassInfo.Kind.ANNOTATION
        && info.symbol().packageName().equals("marcel.lang");
  }

  private Qualifier selected(Qualifier owner, Cst.Select node, Scope scope) {
    Cst.Name name = node.name();
    if (owner instanceof Qualifier.Unresolved start) {
      Type type = rules.types.inPackage(start.packageName(), name, scope.user());
      List<Cst.Name> parts = new ArrayList<>(start.parts());
      parts.add(name);
      return type == null
          ? new Qualifier.Unresolved(start.packageName() + "." + name.text(), parts)
          : staticOf(type, name);
    }
    if (owner instanceof Qualifier.Static && name.text().equals("super")) {
      return superInterface(owner.type(), node.span(), scope);
    }
    if (owner instanceof Qualifier.Static holder
        && holder.type() instanceof ClassType type
        && rules.members.field(type, name.text()) == null) {
      Type nested = rules.types.nested(type, name, scope.user());
      if (nested != null) {
        return staticOf(nested, name);
      }
    }
    return valueOf(
        rules.names.properties.of(owner, name, Place.Form.DOTTED, Places.Intent.READ, scope),
        node.span(),
        scope);
  }

  private Qualifier valueOf(Place place, Span span, Scope scope) {
    return new Qualifier.Value(rules.indexed(span, rules.names.places.read(place, scope)));
  }

  private static Qualifier staticOf(Type type, Cst.Name name) {
    return type == PseudoType.ERROR
        ? new Qualifier.Value(new Invalid(name.span()))
        : new Qualifier.Static(type);
  }

  private Qualifier require(Qualifier qualifier, Scope scope) {
    if (!(qualifier instanceof Qualifier.Unresolved unresolved)) {
      return qualifier;
    }
    List<Cst.Name> parts = unresolved.parts();
    Qualifier dynamic = rules.names.receivers.dynamicDelegate(parts.getFirst().span(), scope);
    Place first =
        dynamic != null
            ? new Place.Property(dynamic, parts.getFirst(), Place.Form.DOTTED)
            : rules.names.bare.findAsKnown(parts.getFirst(), scope, false);
    if (first != null) {
      Qualifier value = valueOf(first, first.span(), scope);
      for (Cst.Name part : parts.subList(1, parts.size())) {
        value =
            valueOf(
                rules.names.properties.of(
                    value, part, Place.Form.DOTTED, Places.Intent.READ, scope),
                part.span(),
                scope);
      }
      return value;
    }
    String packageName = "";
    for (Cst.Name part : parts) {
      // `java.util.Lisst.of()` is a misspelt class; `persn.name` is a misspelt variable.
      if (TypeNames.startsWithCapital(part.text())
          && !rules.names.bare.resemblesVariable(parts.getFirst(), scope)) {
        rules.types.reportUnknown(part, packageName, scope.user());
        return new Qualifier.Value(new Invalid(part.span()));
      }
      packageName += (packageName.isEmpty() ? "" : ".") + part.text();
    }
    return new Qualifier.Value(rules.names.bare.unknown(parts.getFirst(), scope));
  }

  private Qualifier superOf(Span span, Scope scope) {
    ClassInfo owner = scope.site().owner().info();
    if (scope.site().self() != Site.Own.INSTANCE) {
      return new Qualifier.Value(rules.names.receivers.noInstance("'super'", span, scope));
    }
    if (owner.isInterface() || owner.superclass() == null) {
      return new Qualifier.Value(
          rules.report.fail(Problem.NO_INSTANCE, span, "an interface has no superclass"));
    }
    return scope.site().owner().isComplete()
        ? new Qualifier.Super(rules.names.receivers.self(span, scope), owner.superclass().type())
        : new Qualifier.Value(new Invalid(span));
  }

  /** {@return {@code Interface.super}, which chooses among inherited default methods} */
  private Qualifier superInterface(Type named, Span span, Scope scope) {
    if (scope.site().self() != Site.Own.INSTANCE) {
      return new Qualifier.Value(rules.names.receivers.noInstance("'super'", span, scope));
    }
    return named instanceof ClassType parent
            && scope.site().owner().info().interfaces().contains(parent.symbol())
        ? new Qualifier.Super(rules.names.receivers.self(span, scope), named)
        : new Qualifier.Value(
            rules.report.fail(
                Problem.NO_INSTANCE,
                span,
                scope.user().type() + " does not itself implement " + named));
  }
}
