package marcel.distribution.api;

import static java.lang.reflect.AccessFlag.ABSTRACT;
import static java.lang.reflect.AccessFlag.ANNOTATION;
import static java.lang.reflect.AccessFlag.ENUM;
import static java.lang.reflect.AccessFlag.FINAL;
import static java.lang.reflect.AccessFlag.INTERFACE;
import static java.lang.reflect.AccessFlag.PROTECTED;
import static java.lang.reflect.AccessFlag.PUBLIC;
import static java.lang.reflect.AccessFlag.STATIC;
import static java.lang.reflect.AccessFlag.VARARGS;
import static java.util.stream.Collectors.joining;

import java.lang.classfile.AccessFlags;
import java.lang.classfile.Annotation;
import java.lang.classfile.AnnotationElement;
import java.lang.classfile.AnnotationValue;
import java.lang.classfile.AttributedElement;
import java.lang.classfile.Attributes;
import java.lang.classfile.ClassModel;
import java.lang.classfile.ClassSignature;
import java.lang.classfile.FieldModel;
import java.lang.classfile.MethodModel;
import java.lang.classfile.Signature;
import java.lang.classfile.attribute.MethodParameterInfo;
import java.lang.classfile.attribute.RecordComponentInfo;
import java.lang.classfile.attribute.SignatureAttribute;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Words what one declaration offers. Nearly every trait is something that users may do, so to lose
 * one is a break and to gain one is not: a class that becomes final loses {@code extensible}.
 */
final class Traits {
  private final Set<String> all = new LinkedHashSet<>();

  private Traits() {}

  static Set<String> ofType(ClassModel type) {
    Traits traits = new Traits();
    traits.all.add("kind " + kindOf(type));
    // An enum is sealed or abstract if its constants have bodies, which concerns no user.
    if (!type.flags().has(ENUM)) {
      traits.addIf(type.findAttribute(Attributes.permittedSubclasses()).isPresent(), "sealed");
      traits.addIf(isExtensible(type), "extensible");
      traits.addIf(!type.flags().has(ABSTRACT), "concrete");
    }
    type.findAttribute(Attributes.record())
        .ifPresent(
            record -> traits.add("components", record.components().stream().map(Traits::of)));
    type.findAttribute(Attributes.signature())
        .ifPresent(signature -> traits.addGenerics(signature.asClassSignature()));
    traits.addAnnotations(type);
    return traits.all;
  }

  static Set<String> ofField(FieldModel field) {
    Traits traits = ofMember(field, field.flags());
    traits.addIf(!field.flags().has(FINAL), "assignable");
    // Compilers copy a constant into the code that reads it.
    field
        .findAttribute(Attributes.constantValue())
        .ifPresent(value -> traits.all.add("value " + quote(value.constant().constantValue())));
    return traits.all;
  }

  /** {@code owner} is the type that has the method, perhaps by inheritance. */
  static Set<String> ofMethod(MethodModel method, ClassModel owner) {
    AccessFlags flags = method.flags();
    Traits traits = ofMember(method, flags);
    boolean isFixed = flags.has(FINAL) || flags.has(STATIC) || isConstructor(method);
    traits.addIf(isExtensible(owner) && !isFixed, "overridable");
    traits.addIf(flags.has(VARARGS), "varargs");
    method
        .findAttribute(Attributes.exceptions())
        .ifPresent(
            thrown ->
                traits.add(
                    "throws", thrown.exceptions().stream().map(e -> e.asInternalName()).sorted()));
    method
        .findAttribute(Attributes.annotationDefault())
        .ifPresent(value -> traits.add("default", leaves(value.defaultValue())));
    traits.addParameters(method);
    return traits.all;
  }

  static boolean isExtensible(ClassModel type) {
    return !type.flags().has(FINAL)
        && type.findAttribute(Attributes.permittedSubclasses()).isEmpty()
        && (type.flags().has(INTERFACE)
            || type.methods().stream()
                .filter(Traits::isConstructor)
                .anyMatch(method -> method.flags().has(PUBLIC) || method.flags().has(PROTECTED)));
  }

  static boolean isConstructor(MethodModel method) {
    return method.methodName().equalsString("<init>");
  }

  private static Traits ofMember(AttributedElement member, AccessFlags flags) {
    Traits traits = new Traits();
    traits.addIf(flags.has(PUBLIC), "public");
    traits.all.add(flags.has(STATIC) ? "static" : "instance");
    signatureOf(member).ifPresent(signature -> traits.all.add("signature " + signature));
    traits.addAnnotations(member);
    return traits;
  }

  private static String kindOf(ClassModel type) {
    AccessFlags flags = type.flags();
    if (flags.has(INTERFACE)) {
      return flags.has(ANNOTATION) ? "annotation" : "interface";
    }
    boolean isRecord = type.findAttribute(Attributes.record()).isPresent();
    return flags.has(ENUM) ? "enum" : isRecord ? "record" : "class";
  }

  private static String of(RecordComponentInfo component) {
    return component.name()
        + " "
        + signatureOf(component).orElse(component.descriptor().stringValue());
  }

  private static Optional<String> signatureOf(AttributedElement element) {
    return element
        .findAttribute(Attributes.signature())
        .map(SignatureAttribute::signature)
        .map(Object::toString);
  }

  /** The supertypes stand apart from the type parameters, since one more of them is no change. */
  private void addGenerics(ClassSignature signature) {
    if (!signature.typeParameters().isEmpty()) {
      Signature.ClassTypeSig object = Signature.ClassTypeSig.of("java/lang/Object");
      all.add(
          "signature " + ClassSignature.of(signature.typeParameters(), object).signatureString());
    }
    Stream.concat(
            Stream.of(signature.superclassSignature()),
            signature.superinterfaceSignatures().stream())
        .filter(parent -> !parent.typeArgs().isEmpty())
        .forEach(parent -> all.add("is " + parent.signatureString()));
  }

  /** Marcel code names arguments, and reads their default values from annotations. */
  private void addParameters(MethodModel method) {
    List<MethodParameterInfo> parameters =
        method
            .findAttribute(Attributes.methodParameters())
            .map(attribute -> attribute.parameters())
            .orElse(List.of());
    if (!parameters.isEmpty() && parameters.stream().allMatch(each -> each.name().isPresent())) {
      add("names", parameters.stream().map(each -> each.name().orElseThrow().stringValue()));
    }
    List<List<Annotation>> annotations =
        method
            .findAttribute(Attributes.runtimeVisibleParameterAnnotations())
            .map(attribute -> attribute.parameterAnnotations())
            .orElse(List.of());
    for (int i = 0; i < annotations.size(); i++) {
      addAnnotations("parameter " + i + " ", annotations.get(i));
    }
  }

  private void addAnnotations(AttributedElement element) {
    element
        .findAttribute(Attributes.runtimeVisibleAnnotations())
        .ifPresent(attribute -> addAnnotations("", attribute.annotations()));
    element
        .findAttribute(Attributes.runtimeInvisibleAnnotations())
        .ifPresent(attribute -> addAnnotations("", attribute.annotations()));
  }

  /** Only those that a compiler obeys. Each value is a trait, so a target may be added. */
  private void addAnnotations(String prefix, List<Annotation> annotations) {
    for (Annotation annotation : annotations) {
      if (annotation.className().stringValue().matches("L(marcel|java/lang/annotation)/.*")) {
        String name = prefix + "@" + annotation.classSymbol().displayName();
        addIf(annotation.elements().isEmpty(), name);
        for (AnnotationElement element : annotation.elements()) {
          leaves(element.value())
              .forEach(leaf -> all.add(name + " " + element.name() + "=" + leaf));
        }
      }
    }
  }

  private static Stream<String> leaves(AnnotationValue value) {
    return switch (value) {
      case AnnotationValue.OfArray array -> array.values().stream().flatMap(Traits::leaves);
      case AnnotationValue.OfConstant constant -> Stream.of(quote(constant.resolvedValue()));
      case AnnotationValue.OfEnum constant -> Stream.of(constant.constantName().stringValue());
      case AnnotationValue.OfClass type -> Stream.of(type.className().stringValue());
      case AnnotationValue.OfAnnotation nested ->
          nested.annotation().elements().stream().flatMap(element -> leaves(element.value()));
    };
  }

  /** Escapes whatever could end a trait or a line. */
  private static String quote(Object value) {
    return String.valueOf(value)
        .chars()
        .mapToObj(c -> c < ' ' || c > 'z' || c == '\\' ? "\\u%04x".formatted(c) : "" + (char) c)
        .collect(joining("", "'", "'"));
  }

  private void add(String word, Stream<String> values) {
    all.add((word + " " + values.collect(joining(", "))).strip());
  }

  private void addIf(boolean holds, String trait) {
    if (holds) {
      all.add(trait);
    }
  }
}
