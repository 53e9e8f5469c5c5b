package marcel.distribution.api;

import java.lang.classfile.Annotation;
import java.lang.classfile.AnnotationValue;
import java.lang.classfile.AttributedElement;
import java.lang.classfile.Attributes;
import java.lang.classfile.ClassModel;
import java.lang.classfile.MethodModel;
import java.lang.classfile.MethodSignature;
import java.lang.classfile.Signature;
import java.lang.classfile.Signature.ArrayTypeSig;
import java.lang.classfile.Signature.BaseTypeSig;
import java.lang.classfile.Signature.ClassTypeSig;
import java.lang.classfile.Signature.TypeArg;
import java.lang.classfile.Signature.TypeParam;
import java.lang.classfile.Signature.TypeVarSig;
import java.lang.classfile.attribute.SignatureAttribute;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Finds the methods whose known types tell a Marcel caller nothing of some element. */
public final class LostTypes {
  private static final Signature OBJECT = Signature.parseFrom("Ljava/lang/Object;");

  private final Classes classes;

  public LostTypes(ClassLoader files) {
    this.classes = new Classes(files, Set.of());
  }

  /** What each such method among the listed ones loses, by its name in the listing. */
  public SortedMap<String, String> in(Stream<String> names) {
    SortedMap<String, String> losses = new TreeMap<>();
    for (String name : names.filter(name -> name.contains("(")).toList()) {
      ClassModel owner = classes.find(Listing.typeOf(name).replace('.', '/'));
      owner.methods().stream()
          .filter(method -> name.endsWith("#" + Classes.nameOf(method)))
          .flatMap(method -> lossOf(method, owner).stream())
          .forEach(loss -> losses.put(name, loss));
    }
    return losses;
  }

  private Optional<String> lossOf(MethodModel method, ClassModel owner) {
    MethodSignature known = knownTypes(method);
    List<Signature> parameters = known.arguments();
    Signature result = known.result();
    if (Stream.concat(parameters.stream(), Stream.of(result))
        .flatMap(LostTypes::parts)
        .anyMatch(this::isRaw)) {
      return Optional.of("a type is raw");
    }
    // A Class<?> has no elements.
    boolean isAnyClass = result.signatureString().endsWith("Ljava/lang/Class<*>;");
    if (!isAnyClass && parts(result).skip(1).anyMatch(OBJECT::equals)) {
      return Optional.of("the result's elements are unknown");
    }
    if (result.equals(OBJECT) && parameters.stream().anyMatch(type -> parts(type).count() > 1)) {
      return Optional.of("the result is unknown");
    }
    List<Signature> given = new ArrayList<>(parameters.stream().flatMap(LostTypes::parts).toList());
    typeParameters(owner).forEach(variable -> given.add(TypeVarSig.of(variable.identifier())));
    if (parts(result).anyMatch(part -> part instanceof TypeVarSig && !given.contains(part))) {
      return Optional.of("no parameter tells the result's variable");
    }
    return parameters.stream().flatMap(this::inputsOfLambda).anyMatch(OBJECT::equals)
        ? Optional.of("a lambda's parameter is unknown")
        : Optional.empty();
  }

  /** The method's signature, with what {@code @KnownAs} says in place of its parts. */
  private static MethodSignature knownTypes(MethodModel method) {
    MethodSignature plain =
        method
            .findAttribute(Attributes.signature())
            .map(SignatureAttribute::asMethodSignature)
            .orElse(MethodSignature.of(method.methodTypeSymbol()));
    List<Signature> parameters = new ArrayList<>(plain.arguments());
    method
        .findAttribute(Attributes.runtimeInvisibleParameterAnnotations())
        .ifPresent(
            marks -> {
              for (int i = 0; i < parameters.size(); i++) {
                parameters.set(i, marked(marks.parameterAnnotations().get(i), parameters.get(i)));
              }
            });
    return MethodSignature.of(
        marked(annotationsOf(method), plain.result()), parameters.toArray(Signature[]::new));
  }

  private static List<Annotation> annotationsOf(AttributedElement element) {
    return element.findAttribute(Attributes.runtimeInvisibleAnnotations()).stream()
        .flatMap(attribute -> attribute.annotations().stream())
        .toList();
  }

  /** A text that is malformed throws here, where the compiler would take it for unknown. */
  private static Signature marked(List<Annotation> annotations, Signature otherwise) {
    for (Annotation annotation : annotations) {
      if (annotation.className().equalsString("Lmarcel/lang/compile/KnownAs;")
          && annotation.elements().getFirst().value() instanceof AnnotationValue.OfString text) {
        String standard = text.stringValue().replaceAll("[~?!%]", "").replace("[+", "[");
        Signature type = Signature.parseFrom(standard);
        if (!type.signatureString().equals(standard)) {
          throw new IllegalArgumentException("more than one type in " + text.stringValue());
        }
        return type;
      }
    }
    return otherwise;
  }

  /** The type and all that is inside it. A wildcard counts as its bound. */
  private static Stream<Signature> parts(Signature type) {
    Stream<Signature> inside =
        switch (type) {
          case ClassTypeSig named -> named.typeArgs().stream().map(LostTypes::boundOf);
          case ArrayTypeSig array -> Stream.of(array.componentSignature());
          case TypeVarSig _, BaseTypeSig _ -> Stream.empty();
        };
    return Stream.concat(Stream.of(type), inside.flatMap(LostTypes::parts));
  }

  private static Signature boundOf(TypeArg argument) {
    return argument instanceof TypeArg.Bounded bounded ? bounded.boundType() : OBJECT;
  }

  private boolean isRaw(Signature type) {
    return type instanceof ClassTypeSig named
        && named.typeArgs().size() != typeParameters(classOf(named)).size();
  }

  /** What a lambda's parameters are known as, if the type is a functional interface. */
  private Stream<Signature> inputsOfLambda(Signature type) {
    if (!(type instanceof ClassTypeSig named)) {
      return Stream.empty();
    }
    ClassModel function = classOf(named);
    Set<String> abstractMethods = classes.abstractMethods(function);
    if (abstractMethods.size() != 1) {
      return Stream.empty();
    }
    Map<String, Signature> arguments = new TreeMap<>();
    List<TypeParam> variables = typeParameters(function);
    for (int i = 0; i < variables.size(); i++) {
      arguments.put(variables.get(i).identifier(), boundOf(named.typeArgs().get(i)));
    }
    return function.methods().stream()
        .filter(method -> abstractMethods.contains(Classes.nameOf(method)))
        .flatMap(method -> knownTypes(method).arguments().stream())
        .map(input -> input instanceof TypeVarSig own ? arguments.get(own.identifier()) : input);
  }

  private ClassModel classOf(ClassTypeSig type) {
    String descriptor = type.classDesc().descriptorString();
    return classes.find(descriptor.substring(1, descriptor.length() - 1));
  }

  private static List<TypeParam> typeParameters(ClassModel type) {
    return type.findAttribute(Attributes.signature())
        .map(signature -> signature.asClassSignature().typeParameters())
        .orElse(List.of());
  }
}
