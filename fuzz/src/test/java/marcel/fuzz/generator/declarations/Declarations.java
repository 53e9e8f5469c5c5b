package marcel.fuzz.generator.declarations;

import marcel.fuzz.generator.constructs.Construct;
import marcel.fuzz.generator.constructs.Generator;
import marcel.fuzz.generator.model.Code;
import marcel.fuzz.generator.model.Method;
import marcel.fuzz.generator.model.Place;
import marcel.fuzz.generator.model.Scope;
import marcel.fuzz.generator.model.Type;

/** Chooses among the declarations of a file, and writes the script's own functions and fields. */
public final class Declarations extends Construct {
  private final Scope statics = new Scope();
  private final Scope instance = new Scope();

  private final Annotations annotations;
  private final Bridges bridges;
  private final Classes classes;
  private final Delegates delegates;
  private final Enums enums;
  private final Extensions extensions;
  private final FixedSettings fixedSettings;
  private final Interfaces interfaces;
  private final MetaAnnotations metaAnnotations;
  private final AnnotationTypes annotationTypes;
  private final SealedTypes sealedTypes;

  public Declarations(Generator all) {
    super(all);
    statics.sight = Scope.Sight.STATIC;
    instance.sight = Scope.Sight.ALL;
    annotations = new Annotations(all);
    bridges = new Bridges(all);
    classes = new Classes(all);
    delegates = new Delegates(all);
    enums = new Enums(all);
    extensions = new Extensions(all);
    fixedSettings = new FixedSettings(all);
    interfaces = new Interfaces(all);
    metaAnnotations = new MetaAnnotations(all);
    annotationTypes = new AnnotationTypes(all, annotations);
    sealedTypes = new SealedTypes(all, classes, interfaces, enums);
  }

  /** What the script's code sees of all that is declared so far. */
  public Scope scope() {
    return instance.nested();
  }

  public Code any() {
    return choose()
        .<Code>menu()
        .or(8, this::function)
        .or(2, this::staticFunction)
        .or(3, this::field)
        .or(1, () -> all.fields.shared("", choose().percent(30), this::declareStatic))
        .or(6, classes::topLevel)
        .or(3, () -> classes.topLevel().then(subtype()))
        .or(2, () -> interfaces.forClasses().then(subtype()))
        .or(1, interfaces::forLambdas)
        .or(2, enums::plain)
        .or(3, extensions::declare)
        .or(2, all.overloads::declare)
        .or(4, fixedSettings::declare)
        .or(3, annotations::declare)
        .or(4, bridges::declare)
        .or(1, delegates::declare)
        .or(2, () -> classes.topLevel().then(delegates.declare()))
        .or(2, () -> all.asyncs.function(instance))
        .or(3, metaAnnotations::dataClass)
        .or(1, () -> metaAnnotations.cachedFunction(instance))
        .or(1, () -> metaAnnotations.lazyField(instance))
        .orSinceRelease(2, () -> enums.withMembers(null))
        .orSinceRelease(1, this::enumWithAnInterface)
        .orSinceRelease(3, sealedTypes::declare)
        .orSinceRelease(2, annotationTypes::declare)
        .orSinceRelease(2, all.methodReferences::declareInterface)
        .choose();
  }

  private Code subtype() {
    return choose().part("declaration", classes::topLevel, () -> Code.NONE);
  }

  /** Only a class makes the interface a type that values are asked for. */
  private Code enumWithAnInterface() {
    return interfaces
        .forClasses()
        .then(subtype())
        .then(enums.withMembers(classes.contract(_ -> true)));
  }

  private Code function() {
    return all.functions.declare(
        choose().of("", "", "private ") + all.locks.modifier(),
        "",
        Method.Form.PLAIN,
        instance,
        scope -> scope.sight == Scope.Sight.ALL);
  }

  private Code staticFunction() {
    return all.functions.declare(
        "static " + all.locks.modifier(),
        "",
        Method.Form.PLAIN,
        statics,
        scope -> scope.sight != Scope.Sight.NOTHING);
  }

  private void declareStatic(Place field) {
    statics.declare(field);
    instance.declare(field);
  }

  private Code field() {
    String name = choose().name("g");
    Type type = all.types.any();
    Code code =
        all.fields.initialised(choose().of("private ", "public "), name, type, instance.nested());
    instance.declare(Place.variable(type, name, name));
    return code;
  }
}
