package marcel.semantic.check.members;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import marcel.lexer.Problem;
import marcel.lexer.Source;
import marcel.parser.Cst;
import marcel.semantic.ast.ClassDefinition;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.MethodDefinition;
import marcel.semantic.check.Rules;
import marcel.semantic.context.InitializedField;
import marcel.semantic.declare.DeclaredClass;
import marcel.semantic.declare.ImplicitMembers;
import marcel.semantic.flow.Linkage;
import marcel.semantic.flow.nullness.SourceForms;
import marcel.semantic.inheritance.Bridges;
import marcel.semantic.inheritance.Inheritance;
import marcel.semantic.inheritance.MethodResults;
import marcel.semantic.inheritance.Overriding;
import marcel.semantic.notes.Link;
import marcel.semantic.symbol.Annotation;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.FieldInfo;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.Members;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.MethodSignature;
import org.jspecify.annotations.Nullable;

/** Checks one class: gathers the code of all its members, written or implied. */
public final class ClassChecker {
  private final Rules rules;
  private final DeclaredClass owner;
  private final Source source;
  private final Inheritance inheritance;
  private final Functions functions;
  private final Annotations annotations;
  private final List<MethodDefinition> methods = new ArrayList<>();
  private final Map<String, FieldInfo> fields = new LinkedHashMap<>();
  private final List<Expression> instanceStores = new ArrayList<>();
  private final List<Expression> staticStores = new ArrayList<>();

  public ClassChecker(Rules rules, Inheritance inheritance, DeclaredClass owner, Source source) {
    this.inheritance = inheritance;
    this.functions = new Functions(rules);
    this.rules = rules;
    this.owner = owner;
    this.source = source;
    this.annotations = new Annotations(rules, owner, source);
  }

  /** {@return the class, and then any that its annotations need} */
  public List<CheckedClass> check() {
    return check(null);
  }

  /**
   * As above, for a class that may have a {@code given} constructor, which lacks the fields'
   * values.
   */
  List<CheckedClass> check(@Nullable MethodDefinition given) {
    Cst.ClassDeclaration syntax = owner.syntax();
    if (syntax == null) {
      // The statements come first, since they declare the variables that functions use.
      methods.add(Scripts.run(rules, owner, source));
      methods.add(Scripts.main(owner));
    } else if (syntax.kind() == Cst.ClassKind.ENUM) {
      methods.addAll(Enums.methods(owner));
      staticStores.addAll(new Enums(rules, owner).constants(syntax));
    }
    checkFields();
    checkConstructors();
    if (given != null) {
      instanceStores.addFirst(Objects.requireNonNull(given.body()));
      methods.add(given.withBody(Block.of(instanceStores, owner.span())));
    }
    checkFunctions();
    addBridges();
    if (!staticStores.isEmpty()) {
      MethodInfo initializer = ImplicitMembers.staticInitializer(owner.symbol());
      methods.add(
          new MethodDefinition(
              initializer, List.of(), Block.of(staticStores, owner.span()), owner.span()));
    }
    List<Annotation> onClass = new ArrayList<>(owner.info().annotations());
    if (owner.info().kind() == ClassInfo.Kind.ANNOTATION) {
      AnnotationTypes declaration = new AnnotationTypes(rules, owner, annotations);
      methods.addAll(declaration.elements());
      onClass.addAll(declaration.marks());
    } else if (syntax != null) {
      onClass.addAll(annotations.on(syntax.modifiers().annotations(), "TYPE"));
    }
    methods.addAll(annotations.lambdaBodies());

    List<MethodInfo> infos = new ArrayList<>();
    Linkage linkage = new Linkage(owner.symbol(), rules.access, rules.report);
    for (MethodDefinition method : methods) {
      infos.add(method.info());
      if (method.body() != null) {
        linkage.check(method.body());
      }
    }
    ClassInfo info =
        owner.info().withContent(Members.of(List.copyOf(fields.values()), infos), onClass);
    List<CheckedClass> classes = new ArrayList<>();
    classes.add(
        new CheckedClass(
            info,
            new ClassDefinition(owner.symbol(), owner.isScript(), methods, source, owner.span())));
    classes.addAll(annotations.lambdaClasses());
    return classes;
  }

  private void checkFields() {
    for (FieldInfo field : owner.info().members().fields()) {
      fields.put(field.name(), field);
    }
    for (Cst.Member member :
        owner.syntax() == null ? List.<Cst.Member>of() : owner.syntax().members()) {
      if (member instanceof Cst.ConstantAnnotations given) {
        List<Annotation> written = annotations.on(given.annotations(), "FIELD");
        fields.computeIfPresent(given.constant(), (_, info) -> annotated(info, written));
      }
    }
    for (DeclaredClass.Field field : owner.fields()) {
      InitializedField initialized = rules.signatures.initialized(field.info().symbol());
      if (initialized == null) {
        initialized = new Fields(rules).initialize(owner, field);
      }
      FieldInfo info = initialized.info();
      List<Annotation> written = annotations.on(field.syntax().modifiers().annotations(), "FIELD");
      fields.put(info.name(), annotated(info, written));
      if (initialized.store() != null) {
        (info.isStatic() ? staticStores : instanceStores).add(initialized.store());
      }
      if (field.isBlankFinal()
          && (info.isStatic() || owner.constructors().isEmpty())
          && owner.isComplete()) {
        rules.report.error(
            Problem.UNASSIGNED,
            field.syntax().name().span(),
            "the final field '" + info.name() + "' is never given a value");
      }
    }
  }

  private static FieldInfo annotated(FieldInfo field, List<Annotation> annotations) {
    return new FieldInfo(
        field.symbol(), field.flags(), field.type(), field.constant(), annotations);
  }

  private void checkConstructors() {
    int first = methods.size();
    Constructors constructors = new Constructors(rules, owner, instanceStores);
    methods.addAll(constructors.implicit());
    for (DeclaredClass.Constructor constructor : owner.constructors()) {
      Cst.Constructor node = constructor.syntax();
      add(constructors.define(constructor), node.modifiers(), node.parameters(), node.thrown());
    }
    constructors.checkCycles();
    if (owner.info().kind() == ClassInfo.Kind.ENUM) {
      new Enums(rules, owner).checkConstruction(methods.subList(first, methods.size()));
    }
  }

  private void checkFunctions() {
    for (DeclaredClass.Function function : owner.functions()) {
      Cst.Function node = function.syntax();
      MethodDefinition open = rules.signatures.definition(function.info().symbol());
      add(
          open != null ? open : functions.define(owner, function),
          node.modifiers(),
          node.parameters(),
          node.thrown());
    }
  }

  private void addBridges() {
    MethodResults results = new InferredResults(rules, inheritance);
    Bridges bridges =
        new Bridges(owner.symbol(), inheritance, rules.hierarchy, results, rules.report);
    methods.addAll(bridges.definitions());
    for (Overriding overriding : bridges.accepted()) {
      rules.notes.link(
          new Link.Overriding(overriding.method().symbol(), overriding.inherited().symbol()));
      checkKnownResult(overriding);
      rules.forms.add(new SourceForms.Overrider(owner.symbol(), overriding));
    }
  }

  /** Erasure lets a {@code Supplier<String>} give anything, but its callers will cast that. */
  private void checkKnownResult(Overriding overriding) {
    MethodInfo method = overriding.method();
    if (method.owner().equals(owner.symbol())
        && rules.table.signature(overriding.inherited().symbol()) != null) {
      MethodSignature own = rules.signatures.known(method.symbol());
      KnownType given =
          own != null && own.result().erasure().isReference()
              ? own.result()
              : KnownType.of(rules.signatures.result(method, rules.report, overriding.span()));
      rules.mismatches.checkResult(
          given,
          rules.generics.signatureIn(owner.symbol(), overriding.inherited()).result(),
          overriding.span());
    }
  }

  private void add(
      MethodDefinition method,
      Cst.Modifiers modifiers,
      List<Cst.Parameter> parameters,
      List<Cst.Type> thrown) {
    MethodInfo info = annotations.on(method.info(), modifiers, parameters);
    methods.add(new MethodDefinition(info, method.parameters(), method.body(), method.span()));
    methods.addAll(functions.defaultValues(owner, parameters, info));
    for (int i = 0; thrown.size() == info.thrown().size() && i < thrown.size(); i++) {
      rules.targets.isThrowable(info.thrown().get(i).type(), thrown.get(i).span());
    }
  }
}
