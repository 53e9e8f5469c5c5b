package marcel.semantic.check.names;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Invalid;
import marcel.semantic.build.Code;
import marcel.semantic.check.Rules;
import marcel.semantic.context.ScriptVariables;
import marcel.semantic.declare.DeclaredClass;
import marcel.semantic.declare.ImplicitMembers;
import marcel.semantic.declare.TypeNames;
import marcel.semantic.lookup.Releases;
import marcel.semantic.report.ForeignNames;
import marcel.semantic.scope.Frame;
import marcel.semantic.scope.Qualifier;
import marcel.semantic.scope.Scope;
import marcel.semantic.scope.Site;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.FieldInfo;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.Visibility;
import org.jspecify.annotations.Nullable;

/** What a bare name stands for: the first of a local, a property and a script variable. */
final class Names {
  private final Rules rules;

  Names(Rules rules) {
    this.rules = rules;
  }

  Place require(Cst.Name name, Places.Intent intent, Scope scope) {
    Place place = find(name, scope, intent != Places.Intent.READ);
    if (place != null) {
      return place;
    }
    Qualifier dynamic = rules.names.receivers.dynamicDelegate(name.span(), scope);
    if (dynamic != null) {
      return new Place.Property(dynamic, name, Place.Form.DOTTED);
    }
    if (intent == Places.Intent.ASSIGN
        && scope.site().isScriptCode()
        && !rules.scriptVariables.areClosed()) {
      String hidden = aboutScriptLocal(name.text(), scope);
      if (hidden != null) {
        rules.report.likelyMistake(
            name.span(), "this declares a new script variable '" + name.text() + "'", hidden);
      }
      return new Place.ScriptVariable(name.text(), null, name.span());
    }
    Place known = findAsKnown(name, scope, intent != Places.Intent.READ);
    if (known != null) {
      return known;
    }
    unknown(name, scope);
    return new Place.Wrong(name.span());
  }

  /** {@return a property that {@code this} has only in the second reading, or null} */
  @Nullable Place findAsKnown(Cst.Name name, Scope scope, boolean toWrite) {
    List<Qualifier> owners = rules.names.implicitAsKnown(name.span(), scope);
    owners.addAll(rules.names.implicit(name.span(), scope));
    Place found = null;
    for (int release = Releases.FIRST; found == null && release <= Releases.LATEST; release++) {
      found = property(owners, name, scope.seeing(release), toWrite);
    }
    return found;
  }

  @Nullable Place find(Cst.Name name, Scope scope, boolean toWrite) {
    Span span = name.span();
    Scope.Variable variable = scope.find(name.text());
    if (variable != null) {
      rules.report.refer(span, variable.symbol());
      return new Place.Local(variable, span);
    }
    Place kept =
        rules.scriptVariables.includeLocals() && !scope.site().hasAnonymousField(name.text())
            ? scriptVariable(name, scope)
            : null;
    if (kept != null) {
      return kept;
    }
    Place property = property(rules.names.receivers.implicit(span, scope), name, scope, toWrite);
    if (property == null) {
      property = property(rules.staticImports.owners(name.text()), name, scope, toWrite);
      if (property != null) {
        rules.staticImports.checkUnique(name, scope);
      }
    }
    // Asking for the delegate may start inferring its type, which `Math.abs(n)` has no need of.
    Qualifier delegate =
        property == null && !namesClass(name, scope)
            ? rules.names.receivers.delegate(span, scope)
            : null;
    if (delegate != null) {
      property = property(List.of(delegate), name, scope, toWrite);
    }
    return property != null ? property : scriptVariable(name, scope);
  }

  private @Nullable Place scriptVariable(Cst.Name name, Scope scope) {
    ScriptVariables.Declared declared = rules.scriptVariables.find(name, scope);
    return declared == null ? null : new Place.ScriptVariable(name.text(), declared, name.span());
  }

  private boolean namesClass(Cst.Name name, Scope scope) {
    return TypeNames.startsWithCapital(name.text())
        && rules.types.exists(new Cst.QualifiedName(List.of(name), name.span()), scope.user())
        && !rules.types.isNewlyImported(name.text(), scope.user());
  }

  private @Nullable Place property(
      List<Qualifier> owners, Cst.Name name, Scope scope, boolean toWrite) {
    for (Qualifier owner : owners) {
      Place.Property property = new Place.Property(owner, name, Place.Form.BARE, scope.release());
      if (rules.names.properties.reader(property, scope) != null
          || (toWrite && rules.names.properties.writer(property, scope) != null)) {
        return property;
      }
    }
    return null;
  }

  /** {@return the field that {@code @name} stands for} */
  Place field(Cst.Name name, Scope scope) {
    List<Qualifier> owners = rules.names.receivers.implicit(name.span(), scope);
    for (Qualifier owner : owners) {
      if (rules.members.field(owner.type(), name.text()) != null) {
        return new Place.Property(owner, name, Place.Form.FIELD);
      }
    }
    return new Place.Property(owners.getFirst(), name, Place.Form.FIELD);
  }

  /** Reports a name that stands for no value here, and why if that can be told. */
  Expression unknown(Cst.Name name, Scope scope) {
    Span span = name.span();
    if (rules.staticImports.isBroken(name.text())) {
      return new Invalid(span);
    }
    for (Qualifier owner : rules.names.receivers.implicit(span, scope)) {
      if (rules.incomplete.affect(owner.type())) {
        return new Invalid(span);
      }
      Qualifier instance = new Qualifier.Value(Code.zero(owner.type(), span));
      if (owner instanceof Qualifier.Static
          && property(List.of(instance), name, scope, true) != null) {
        return rules.names.receivers.noInstance("'" + name.text() + "'", span, scope);
      }
    }
    Cst.QualifiedName asType = new Cst.QualifiedName(List.of(name), span);
    if (rules.types.exists(asType, scope.user()) && !resemblesVariable(name, scope)) {
      Type type = rules.types.qualified(asType, scope.user());
      if (type == PseudoType.ERROR) {
        return new Invalid(span);
      } else if (!rules.names.qualifiers.isMetaAnnotation(type)) {
        return rules.report.fail(
            Problem.UNKNOWN_NAME,
            span,
            "'" + name.text() + "' is a type, not a value",
            "its class object is '" + name.text() + ".class'");
      }
    }
    String help = rules.report.wantsSuggestions() ? whyUnseen(name.text(), span, scope) : null;
    help = help == null ? ForeignNames.value(name.text()) : help;
    rules.report.unknown(
        Problem.UNKNOWN_NAME,
        name,
        "unknown name '" + name.text() + "'",
        () -> suggestible(span, scope),
        help == null ? new Diagnostic.Hint[0] : new Diagnostic.Hint[] {new Diagnostic.Help(help)});
    return new Invalid(span);
  }

  /** {@return whether the name is probably a misspelt variable} */
  boolean resemblesVariable(Cst.Name name, Scope scope) {
    String nearest = rules.report.nearest(name.text(), () -> visible(name.span(), scope));
    return nearest != null
        && TypeNames.startsWithCapital(nearest) == TypeNames.startsWithCapital(name.text());
  }

  private List<String> suggestible(Span span, Scope scope) {
    List<String> names = visible(span, scope);
    Qualifier delegate = rules.names.receivers.delegate(span, scope);
    if (delegate != null) {
      names.addAll(rules.names.properties.names(delegate, scope));
    }
    return names;
  }

  private List<String> visible(Span span, Scope scope) {
    List<String> names = new ArrayList<>(rules.scriptVariables.names(scope));
    for (Scope.Variable local = scope.variables(); local != null; local = local.previous()) {
      names.add(local.symbol().name());
    }
    for (Qualifier owner : rules.names.receivers.implicit(span, scope)) {
      names.addAll(rules.names.properties.names(owner, scope));
    }
    return names;
  }

  private @Nullable String whyUnseen(String name, Span use, Scope scope) {
    Site site = scope.site().outermost();
    for (Qualifier owner : rules.names.receivers.implicit(use, scope)) {
      FieldInfo field = rules.members.field(owner.type(), name);
      if (field != null) {
        return "the field of " + field.owner().type() + " is " + Visibility.of(field.flags());
      }
      if (!rules.members.methods(owner.type(), name).isEmpty()) {
        return "'" + name + "' is a function: call it with parentheses";
      }
    }
    for (DeclaredClass.Function function :
        site.method() == null ? site.owner().functions() : List.<DeclaredClass.Function>of()) {
      for (Cst.Parameter parameter : function.syntax().parameters()) {
        if (parameter.name().text().equals(name) && function.syntax().span().touches(use.start())) {
          return "a default value is computed by the caller, and cannot see the parameters";
        }
      }
    }
    if (name.equals("it") && scope.frame().kind() == Frame.Kind.ARROW) {
      return "braces after '->' are a block; for a lambda, name its parameter or put it in parentheses";
    }
    ClassSymbol script = rules.imports.script();
    if (script != null
        && !site.owner().isScript()
        && rules.members.field(script.type(), name) != null) {
      return "a class sees nothing of the script around it; pass the value in";
    }
    return aboutScriptLocal(name, scope);
  }

  /** {@return why a function or field of a script cannot see a local of its statements, or null} */
  private static @Nullable String aboutScriptLocal(String name, Scope scope) {
    Site site = scope.site().outermost();
    boolean inStatements =
        site.method() != null && site.method().equals(ImplicitMembers.run(scope.script()));
    if (!site.owner().isScript() || inStatements) {
      return null;
    }
    if (name.equals("args")) {
      return "only the script's statements see 'args'; pass it as an argument";
    }
    for (Cst.Statement statement : site.owner().statements()) {
      if (statement instanceof Cst.Local local && local.variable().name().text().equals(name)) {
        return "'"
            + name
            + "' is a local of the script's statements; a modifier such as 'private' makes it a"
            + " field, which functions can see";
      }
    }
    return null;
  }
}
