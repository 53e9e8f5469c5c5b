package marcel.semantic.check.names;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.ArrayLength;
import marcel.semantic.ast.Expression.Constant;
import marcel.semantic.ast.Expression.ReadField;
import marcel.semantic.ast.Expression.This;
import marcel.semantic.build.Code;
import marcel.semantic.build.DynamicAccess;
import marcel.semantic.check.Rules;
import marcel.semantic.declare.TypeNames;
import marcel.semantic.known.SecondReading;
import marcel.semantic.lookup.CompiledForms;
import marcel.semantic.overload.Candidate;
import marcel.semantic.overload.Match;
import marcel.semantic.scope.Qualifier;
import marcel.semantic.scope.Scope;
import marcel.semantic.scope.Site;
import marcel.semantic.symbol.ArrayType;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.FieldInfo;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Generics;
import marcel.semantic.types.Numbers;
import marcel.semantic.types.Visibility;
import org.jspecify.annotations.Nullable;

/** Which field or accessor {@code x.p} means, and how it is read. */
final class Properties {
  private final Rules rules;

  Properties(Rules rules) {
    this.rules = rules;
  }

  /**
   * {@return the property, on the first of the receiver's static and known types that serves the
   * intent}
   */
  Place.Property of(
      Qualifier owner, Cst.Name name, Place.Form form, Places.Intent intent, Scope scope) {
    SecondReading.Seen found =
        rules.second.receiverThat(
            owner,
            seen ->
                serves(
                    new Place.Property(seen.receiver(), name, form, seen.release()),
                    intent,
                    scope));
    return new Place.Property(found.receiver(), name, form, found.release());
  }

  private boolean serves(Place.Property property, Places.Intent intent, Scope scope) {
    return isDynamic(property)
        || ((intent == Places.Intent.ASSIGN || reader(property, scope) != null)
            && (intent == Places.Intent.READ || writer(property, scope) != null));
  }

  Expression read(Place.Property property, Scope scope) {
    Qualifier owner = property.owner();
    Span span = property.span();
    if (owner instanceof Qualifier.Value receiver && Code.isAbsent(receiver.value())) {
      return receiver.value();
    }
    if (owner instanceof Qualifier.Static && property.name().text().equals("this")) {
      return rules.names.receivers.enclosing(owner.type(), span, scope);
    }
    return switch (reader(property, scope)) {
      case Accessor.Field found -> {
        Expression value = readField(found.field(), owner, span, scope);
        InitializerOrder.check(value, property.form(), scope, rules.report);
        yield value;
      }
      case Accessor.Methods found -> {
        Candidate getter = found.candidates().getFirst();
        rules.report.refer(span, getter.method().symbol());
        yield rules.calls.invoke(Match.withoutArguments(getter), owner, List.of(), span, scope);
      }
      case Accessor.Length _ -> new ArrayLength(((Qualifier.Value) owner).value(), span);
      case null ->
          isDynamic(property)
              ? DynamicAccess.getProperty(((Qualifier.Value) owner).value(), property.name())
              : missing(property, scope);
    };
  }

  boolean isDynamic(Place.Property property) {
    return property.form() == Place.Form.DOTTED
        && !property.name().isMissing()
        && property.owner().isDynamic(rules.hierarchy);
  }

  @Nullable Accessor reader(Place.Property property, Scope around) {
    Scope scope = around.seeing(property.release());
    String name = property.name().text();
    Qualifier owner = property.owner();
    if (owner.type() instanceof ArrayType && (name.equals("length") || name.equals("size"))) {
      return new Accessor.Length();
    }
    Accessor field = field(property, scope);
    String suffix = capitalized(name);
    if (meansField(property, field, "get" + suffix, 0, scope)) {
      return field;
    }
    List<Candidate> getters = accessors(owner, "get" + suffix, 0, false, scope);
    boolean newer = !getters.isEmpty() && getters.getFirst().isNewerThanJava17();
    if (getters.isEmpty() && field != null) {
      return field;
    }
    if (getters.isEmpty() || newer) {
      List<Candidate> extensions = accessors(owner, "get" + suffix, 0, true, scope);
      getters = extensions.isEmpty() ? getters : extensions;
    }
    if (getters.isEmpty()) {
      getters = accessors(owner, "is" + suffix, 0, false, scope);
    }
    if (getters.isEmpty()) {
      getters = accessors(owner, "is" + suffix, 0, true, scope);
    }
    return getters.isEmpty()
        ? null
        : new Accessor.Methods(rules.overloads.nearest(getters, owner.type()));
  }

  @Nullable Accessor writer(Place.Property property, Scope around) {
    Scope scope = around.seeing(property.release());
    Accessor field = field(property, scope);
    String setter = "set" + capitalized(property.name().text());
    if (meansField(property, field, setter, 1, scope)) {
      return field;
    }
    List<Candidate> setters = accessors(property.owner(), setter, 1, false, scope);
    if (setters.isEmpty() && field != null) {
      return field;
    }
    if (setters.isEmpty()) {
      setters = accessors(property.owner(), setter, 1, true, scope);
    }
    return setters.isEmpty() ? null : new Accessor.Methods(setters);
  }

  private boolean meansField(
      Place.Property property, @Nullable Accessor field, String accessor, int arity, Scope scope) {
    String name = property.name().text();
    if (property.form() == Place.Form.FIELD
        || name.isEmpty()
        || (property.form() == Place.Form.BARE && TypeNames.startsWithCapital(name))) {
      return true;
    }
    // Inside its own accessor, a property that called the accessor would never return.
    for (Site site = scope.site(); field != null && site != null; site = site.enclosing()) {
      MethodInfo around = site.method();
      if (around != null
          && around.name().equals(accessor)
          && around.parameters().size() == arity + (CompiledForms.takesSelf(around) ? 1 : 0)
          && isSelf(property.owner(), site.owner().symbol().type())) {
        return true;
      }
    }
    return false;
  }

  private static boolean isSelf(Qualifier owner, Type own) {
    if (!(owner instanceof Qualifier.Value receiver)) {
      return owner instanceof Qualifier.Static && owner.type().equals(own);
    }
    return receiver.value() instanceof This self && self.type().equals(own);
  }

  private @Nullable Accessor field(Place.Property property, Scope scope) {
    Qualifier owner = property.owner();
    FieldInfo field = rules.members.field(owner.type(), property.name().text());
    boolean usable =
        field != null
            && (field.isStatic() || !(owner instanceof Qualifier.Static))
            && (property.form() != Place.Form.BARE || owner.inherits(field.owner(), field.flags()))
            && rules.candidates.isAccessible(field.owner(), field.flags(), owner, scope);
    return field != null && usable ? new Accessor.Field(field) : null;
  }

  private List<Candidate> accessors(
      Qualifier owner, String name, int arity, boolean extensions, Scope scope) {
    List<Candidate> all =
        extensions
            ? rules.candidates.extensions(owner, name, scope)
            : rules.candidates.members(owner, name, scope);
    List<Candidate> accessors = new ArrayList<>(all.size());
    for (Candidate candidate : all) {
      if (candidate.parameters().size() == arity
          && (arity > 0 || candidate.method().result() != Primitive.VOID)) {
        accessors.add(candidate);
      }
    }
    return accessors;
  }

  private Expression readField(FieldInfo declared, Qualifier owner, Span span, Scope scope) {
    rules.report.refer(span, declared.symbol());
    FieldInfo field = rules.signatures.complete(declared, rules.report, span);
    Expression receiver = owner.receiver();
    boolean inlined = field.constant() != null && (field.isStatic() || receiver instanceof This);
    Expression value =
        inlined
            ? new Constant(field.constant(), field.type(), span)
            : new ReadField(
                field.isStatic() ? null : receiver,
                qualifierOf(field, owner, scope),
                field.symbol(),
                field.type(),
                span);
    rules.narrowing.read(rules.known.note(value, typeOf(field, owner)), scope);
    return field.isStatic() ? Code.afterUnused(receiver, value) : value;
  }

  /** {@return what is known of a completed field, on this receiver} */
  KnownType typeOf(FieldInfo field, Qualifier owner) {
    KnownType declared = rules.signatures.known(field.symbol());
    if (declared == null) {
      return KnownType.of(field.type());
    }
    Expression receiver = owner.receiver();
    return receiver != null
        ? Generics.substitute(
            declared, rules.generics.arguments(rules.known.of(receiver), field.owner()))
        : declared;
  }

  ClassSymbol qualifierOf(FieldInfo field, Qualifier owner, Scope scope) {
    return rules.access.qualifyingClass(owner.type(), field.owner(), field.flags(), scope.user());
  }

  /** Reports a property that the type lacks, or has but not for this use. */
  Expression missing(Place.Property property, Scope scope) {
    Qualifier owner = property.owner();
    Cst.Name name = property.name();
    Type type = owner.type();
    String quoted = "'" + name.text() + "'";
    FieldInfo field = rules.members.field(type, name.text());
    if (owner instanceof Qualifier.Static
        && reader(
                new Place.Property(
                    new Qualifier.Value(Code.zero(type, name.span())), name, property.form()),
                scope)
            != null) {
      return rules.report.fail(
          Problem.NO_INSTANCE,
          name.span(),
          quoted + " belongs to each " + type + ", not to the type");
    }
    if (field == null && writer(property, scope) != null) {
      return rules.report.fail(
          Problem.UNKNOWN_MEMBER,
          name.span(),
          quoted + " of " + type + " has a setter but no getter");
    }
    String callIt = quoted + " is a method: call it with parentheses";
    if (field != null) {
      // A Java record's component, or an enum's name.
      boolean hasAccessor = !accessors(owner, name.text(), 0, false, scope).isEmpty();
      return rules.report.fail(
          Problem.INACCESSIBLE,
          name.span(),
          "the field "
              + quoted
              + " of "
              + field.owner().type()
              + " is "
              + Visibility.of(field.flags()),
          hasAccessor ? callIt : null);
    }
    String what = property.form() == Place.Form.FIELD ? "field" : "property";
    String help = null;
    if (!rules.candidates.all(owner, name.text(), scope).isEmpty()) {
      help = callIt;
    } else if (type instanceof ClassType && rules.hierarchy.isSubtype(type, CoreTypes.MAP)) {
      help = "look up a key with [" + quoted + "]";
    } else if (Numbers.integral(type) != null
        && !rules
            .members
            .methods(CoreTypes.TIME_EXTENSIONS, "get" + capitalized(name.text()))
            .isEmpty()) {
      help = "add 'import extension " + CoreTypes.TIME_EXTENSIONS.symbol() + "'";
    }
    return rules.calls.noMember(
        owner, what, name, help == null ? () -> names(owner, scope) : List::of, help);
  }

  /** {@return the properties that could be named on this receiver, for suggestions} */
  List<String> names(Qualifier owner, Scope scope) {
    List<String> names =
        new ArrayList<>(owner.type() instanceof ArrayType ? List.of("length") : List.of());
    for (FieldInfo field : rules.members.allFields(owner.type())) {
      if (rules.candidates.isAccessible(field.owner(), field.flags(), owner, scope)) {
        names.add(field.name());
      }
    }
    for (String method : rules.candidates.names(owner, scope)) {
      int prefix = method.startsWith("get") ? 3 : method.startsWith("is") ? 2 : 0;
      if (prefix > 0
          && !method.startsWith("getAt")
          && TypeNames.startsWithCapital(method.substring(prefix))) {
        names.add(Character.toLowerCase(method.charAt(prefix)) + method.substring(prefix + 1));
      }
    }
    return names;
  }

  private static String capitalized(String name) {
    return name.isEmpty() ? name : Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }
}
