package marcel.semantic.classfile;

import java.lang.classfile.AnnotationValue;
import java.lang.classfile.AttributedElement;
import java.lang.classfile.Attributes;
import java.lang.classfile.ClassModel;
import java.lang.classfile.FieldModel;
import java.lang.classfile.MethodModel;
import java.lang.classfile.attribute.RuntimeInvisibleAnnotationsAttribute;
import java.lang.classfile.attribute.RuntimeInvisibleParameterAnnotationsAttribute;
import java.lang.classfile.attribute.SignatureAttribute;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import marcel.semantic.symbol.ClassSignature;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.FieldInfo;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.MethodSignature;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.Nullness;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.Known;
import org.jspecify.annotations.Nullable;

/**
 * The known types in one class file, decoded a member at a time. The JVM ignores a signature that
 * is malformed or at odds with its descriptor, so here it means that nothing is known.
 */
final class LazySignatures {
  private static final String KNOWN_AS = "Lmarcel/lang/compile/KnownAs;";

  private final ClassModel model;
  private final NullMarks onClass;
  private final List<KnownType.Variable> inScope = new ArrayList<>();
  private final @Nullable ClassSignature header;
  private final Map<MethodSymbol, Optional<MethodSignature>> methods = new ConcurrentHashMap<>();
  private final Map<String, Optional<KnownType>> fields = new ConcurrentHashMap<>();

  /**
   * {@code outer} has the type parameters of the classes around an inner one. {@code isInMarked}
   * says whether the class, package or module around this one is null-marked.
   */
  LazySignatures(ClassModel model, @Nullable LazySignatures outer, boolean isInMarked) {
    this.model = model;
    synchronized (model) {
      this.onClass = NullMarks.of(model, model, isInMarked);
    }
    if (outer != null) {
      inScope.addAll(outer.inScope);
    }
    this.header = guarded(this::readHeader).orElse(null);
    if (header != null) {
      inScope.addAll(0, header.typeParameters());
    }
  }

  boolean isNullMarked() {
    return onClass.isMarked();
  }

  @Nullable ClassSignature ofClass() {
    return header;
  }

  @Nullable MethodSignature of(MethodInfo method) {
    return methods.computeIfAbsent(method.symbol(), _ -> guarded(() -> read(method))).orElse(null);
  }

  @Nullable KnownType of(FieldInfo field) {
    return fields.computeIfAbsent(field.name(), _ -> guarded(() -> read(field))).orElse(null);
  }

  // A model fills in its constants as they are read, so a thread holds its lock to read it.
  private <T> Optional<T> guarded(Supplier<@Nullable T> read) {
    try {
      synchronized (model) {
        return Optional.ofNullable(read.get());
      }
    } catch (IllegalArgumentException malformed) {
      return Optional.empty();
    }
  }

  private @Nullable ClassSignature readHeader() {
    SignatureText text = signatureOf(model);
    if (text == null) {
      return null;
    }
    List<KnownType.Variable> parameters = text.typeParameters(onClass);
    List<KnownType.OfClass> supertypes = new ArrayList<>();
    for (int index = -1; !text.isAtEnd(); index++) {
      if (onClass.supertype(index, text.type()) instanceof KnownType.OfClass named
          && (!named.arguments().isEmpty() || named.outer() != null)) {
        supertypes.add(named);
      }
    }
    return new ClassSignature(parameters, supertypes);
  }

  private @Nullable KnownType read(FieldInfo field) {
    for (FieldModel stored : model.fields()) {
      if (stored.fieldName().equalsString(field.name())) {
        return read(field, stored);
      }
    }
    return null;
  }

  private @Nullable KnownType read(FieldInfo field, FieldModel stored) {
    NullMarks marks = NullMarks.of(stored, model, isNullMarked());
    KnownType given = knownAs(invisibleOn(stored), new ArrayList<>(inScope), marks);
    if (given != null) {
      return given;
    }
    SignatureText text = signatureOf(stored);
    KnownType type =
        marks.value(
            text == null ? KnownType.of(field.type()) : erasingTo(field.type(), text.type()));
    return Known.addsNothing(type, field.type()) ? null : type;
  }

  private @Nullable MethodSignature read(MethodInfo method) {
    MethodModel stored = modelOf(method);
    if (stored == null) {
      return null;
    }
    NullMarks marks = NullMarks.of(stored, model, isNullMarked());
    SignatureText text = signatureOf(stored);
    MethodSignature plain = text == null ? MethodSignature.of(method) : read(method, text, marks);
    MethodSignature whole = withKnownAs(withNullness(plain, method, marks), stored, marks);
    return text == null && addsNothing(whole, method) ? null : whole;
  }

  private static boolean addsNothing(MethodSignature signature, MethodInfo method) {
    for (int i = 0; i < signature.parameters().size(); i++) {
      if (!Known.addsNothing(signature.parameters().get(i), method.parameterTypes().get(i))) {
        return false;
      }
    }
    return Known.addsNothing(signature.result(), method.result());
  }

  private static MethodSignature withNullness(
      MethodSignature plain, MethodInfo method, NullMarks marks) {
    List<KnownType> parameters = new ArrayList<>(plain.parameters());
    // Any equals takes null, but the one that javac writes for a record does not say so.
    boolean isEquals =
        method.name().equals("equals") && method.parameterTypes().equals(List.of(ClassType.OBJECT));
    for (int i = 0; i < parameters.size(); i++) {
      KnownType marked = marks.parameter(i, parameters.get(i));
      if (!isEquals || marked.nullness() == Nullness.NULLABLE) {
        parameters.set(i, marked);
      }
    }
    return new MethodSignature(plain.typeParameters(), parameters, marks.value(plain.result()));
  }

  private @Nullable MethodModel modelOf(MethodInfo method) {
    StringBuilder end = new StringBuilder();
    for (Type parameter : method.parameterTypes()) {
      end.append(Descriptors.of(parameter));
    }
    end.append(')').append(Descriptors.of(method.result()));
    for (MethodModel stored : model.methods()) {
      if (!stored.methodName().equalsString(method.name())) {
        continue;
      }
      // An inner class's constructor has one more parameter than its symbol, the first.
      String descriptor = stored.methodType().stringValue();
      if (descriptor.equals("(" + end)
          || (method.symbol().isConstructor() && isLinkBefore(descriptor, end.toString()))) {
        return stored;
      }
    }
    return null;
  }

  private boolean isLinkBefore(String descriptor, String end) {
    String own = model.thisClass().asInternalName();
    return descriptor.equals(
        "(L" + own.substring(0, Math.max(0, own.lastIndexOf('$'))) + ";" + end);
  }

  private static MethodSignature read(MethodInfo method, SignatureText text, NullMarks marks) {
    List<KnownType.Variable> typeParameters = text.typeParameters(marks);
    List<KnownType> parameters = new ArrayList<>();
    text.expect('(');
    while (!text.accept(')')) {
      parameters.add(text.type());
    }
    // Compilers differ on whether a constructor's hidden first parameters are listed.
    List<Type> erased = method.parameterTypes();
    int skipped = parameters.size() - erased.size();
    List<KnownType> aligned = new ArrayList<>(erased.size());
    for (int i = 0; i < erased.size(); i++) {
      aligned.add(
          skipped + i < 0
              ? KnownType.of(erased.get(i))
              : erasingTo(erased.get(i), parameters.get(skipped + i)));
    }
    return new MethodSignature(typeParameters, aligned, erasingTo(method.result(), text.type()));
  }

  private static KnownType erasingTo(Type erased, KnownType known) {
    return known.erasure().equals(erased) ? known : KnownType.of(erased);
  }

  /** {@return the signature with what {@code @KnownAs} says in place of its parts} */
  private MethodSignature withKnownAs(MethodSignature base, MethodModel stored, NullMarks marks) {
    List<java.lang.classfile.Annotation> onMethod = invisibleOn(stored);
    List<List<java.lang.classfile.Annotation>> onParameters =
        stored
            .findAttribute(Attributes.runtimeInvisibleParameterAnnotations())
            .map(RuntimeInvisibleParameterAnnotationsAttribute::parameterAnnotations)
            .orElse(List.of());
    if (onMethod.isEmpty() && onParameters.isEmpty()) {
      return base;
    }
    List<KnownType.Variable> visible = new ArrayList<>(base.typeParameters());
    visible.addAll(inScope);
    int declared = visible.size();
    List<KnownType> parameters = new ArrayList<>(base.parameters());
    for (int i = 0; onParameters.size() == parameters.size() && i < parameters.size(); i++) {
      parameters.set(
          i,
          Objects.requireNonNullElse(
              knownAs(onParameters.get(i), visible, marks), parameters.get(i)));
    }
    KnownType result = Objects.requireNonNullElse(knownAs(onMethod, visible, marks), base.result());
    List<KnownType.Variable> typeParameters = new ArrayList<>(base.typeParameters());
    typeParameters.addAll(visible.subList(declared, visible.size()));
    return new MethodSignature(typeParameters, parameters, result);
  }

  /**
   * {@return the type in {@code @KnownAs}, or null} A variable that is new joins {@code visible}.
   */
  private static @Nullable KnownType knownAs(
      List<java.lang.classfile.Annotation> annotations,
      List<KnownType.Variable> visible,
      NullMarks marks) {
    for (java.lang.classfile.Annotation annotation : annotations) {
      if (annotation.className().equalsString(KNOWN_AS)
          && annotation.elements().size() == 1
          && annotation.elements().getFirst().value() instanceof AnnotationValue.OfString text) {
        SignatureText spelt =
            new SignatureText(
                text.stringValue(),
                name -> {
                  KnownType.Variable found = named(name, visible);
                  if (found == null) {
                    found =
                        KnownType.variable(
                            name, () -> List.of(Known.OBJECT.withNullness(Nullness.NULLABLE)));
                    visible.add(found);
                  }
                  return found;
                });
        return (marks.isMarked() ? spelt.nullMarked() : spelt).type();
      }
    }
    return null;
  }

  private static List<java.lang.classfile.Annotation> invisibleOn(AttributedElement element) {
    return element
        .findAttribute(Attributes.runtimeInvisibleAnnotations())
        .map(RuntimeInvisibleAnnotationsAttribute::annotations)
        .orElse(List.of());
  }

  private @Nullable SignatureText signatureOf(AttributedElement element) {
    Optional<SignatureAttribute> found = element.findAttribute(Attributes.signature());
    return found.isEmpty()
        ? null
        : new SignatureText(
            found.get().signature().stringValue(),
            name ->
                Objects.requireNonNullElse(named(name, inScope), KnownType.unknown(null, null)));
  }

  private static KnownType.@Nullable Variable named(
      String name, List<KnownType.Variable> variables) {
    for (KnownType.Variable variable : variables) {
      if (variable.name().equals(name)) {
        return variable;
      }
    }
    return null;
  }
}
