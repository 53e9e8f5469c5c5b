package marcel.codegen.emit;

import java.lang.annotation.ElementType;
import java.lang.classfile.ClassBuilder;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassFileBuilder;
import java.lang.classfile.FieldBuilder;
import java.lang.classfile.MethodBuilder;
import java.lang.classfile.attribute.ConstantValueAttribute;
import java.lang.classfile.attribute.ExceptionsAttribute;
import java.lang.classfile.attribute.MethodParameterInfo;
import java.lang.classfile.attribute.MethodParametersAttribute;
import java.lang.classfile.attribute.PermittedSubclassesAttribute;
import java.lang.classfile.attribute.SignatureAttribute;
import java.lang.classfile.attribute.SourceFileAttribute;
import java.lang.constant.ClassDesc;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import marcel.codegen.lower.LongStrings;
import marcel.semantic.ast.ClassDefinition;
import marcel.semantic.ast.MethodDefinition;
import marcel.semantic.symbol.Annotation;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.FieldInfo;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.SymbolTable;
import org.jspecify.annotations.Nullable;

/** Writes one class: its header, its members and their attributes. */
final class ClassEmitter implements Consumer<ClassBuilder> {
  private static final ClassSymbol NULL_MARKED =
      new ClassSymbol("org.jspecify.annotations.NullMarked");

  private final ClassDefinition definition;
  private final ClassInfo info;
  private final SymbolTable symbols;
  private final Nests nests;
  private final Descriptors descriptors;
  private final AnnotationTargets targets;
  private final Annotations annotations;
  private final Signatures signatures;

  ClassEmitter(
      ClassDefinition definition, SymbolTable symbols, Descriptors descriptors, Nests nests) {
    this.definition = definition;
    this.info = Objects.requireNonNull(symbols.find(definition.symbol()));
    this.symbols = symbols;
    this.nests = nests;
    this.descriptors = descriptors;
    this.targets = new AnnotationTargets(symbols);
    this.annotations = new Annotations(descriptors, targets);
    this.signatures = new Signatures(symbols, descriptors);
  }

  ClassDesc descriptor() {
    return descriptors.of(info.symbol());
  }

  @Override
  public void accept(ClassBuilder builder) {
    if (definition.methods().size() > Limits.MAX_COUNT) {
      throw new Limits.Exceeded(Limits.Limit.ENTRIES);
    }
    builder
        .withVersion(ClassFile.JAVA_17_VERSION, 0)
        .withFlags(AccessFlags.ofClass(info))
        .withSuperclass(descriptors.of(Objects.requireNonNull(info.superclass())))
        .withInterfaceSymbols(descriptors.of(info.interfaces()));
    for (FieldInfo field : info.members().fields()) {
      builder.withField(field.name(), descriptors.of(field.type()), out -> writeField(field, out));
    }
    for (MethodDefinition method : definition.methods()) {
      MethodInfo header = method.info();
      builder.withMethod(
          header.name(),
          descriptors.of(header.symbol(), header.result()),
          AccessFlags.ofMember(header.flags()),
          out -> writeMethod(method, out));
    }
    builder.with(SourceFileAttribute.of(definition.source().fileName()));
    List<Annotation> onClass = classAnnotations();
    if (!onClass.isEmpty()) {
      annotations.write(onClass, ElementType.TYPE, builder::with, builder::with);
    }
    new TypeAnnotations(annotations, targets)
        .of(info)
        .write(builder::with, builder::with, builder::with);
    writeSignature(signatures.of(info), builder, builder::with);
    if (info.flags().has(Flag.SEALED)) {
      builder.with(PermittedSubclassesAttribute.ofSymbols(descriptors.of(directSubtypes())));
    }
    nests.write(info, descriptors, builder);
  }

  private List<Annotation> classAnnotations() {
    if (!symbols.isStrict(info.symbol())
        || info.flags().has(Flag.SYNTHETIC)
        || Annotation.find(info.annotations(), NULL_MARKED) != null) {
      return info.annotations();
    }
    List<Annotation> all = new ArrayList<>(info.annotations());
    all.add(new Annotation(NULL_MARKED, List.of(), true));
    return all;
  }

  private List<ClassSymbol> directSubtypes() {
    List<ClassSymbol> subtypes = new ArrayList<>();
    for (ClassInfo other : symbols.sourceClasses()) {
      if (info.symbol().equals(other.superclass()) || other.interfaces().contains(info.symbol())) {
        subtypes.add(other.symbol());
      }
    }
    return subtypes;
  }

  private void writeField(FieldInfo field, FieldBuilder builder) {
    builder.withFlags(AccessFlags.ofMember(field.flags()));
    Object constant = field.constant();
    if (constant != null && !(constant instanceof String text && LongStrings.isTooLong(text))) {
      builder.with(ConstantValueAttribute.of(Operations.loadable(constant)));
    }
    writeSignature(signatures.of(field), builder, builder::with);
    List<Annotation> onField = signatures.annotationsOf(field);
    if (!onField.isEmpty()) {
      annotations.write(onField, ElementType.FIELD, builder::with, builder::with);
    }
    new TypeAnnotations(annotations, targets)
        .of(field)
        .write(builder::with, builder::with, builder::with);
  }

  private void writeMethod(MethodDefinition method, MethodBuilder builder) {
    MethodInfo header = method.info();
    if (method.body() != null) {
      // A method with jumps of over 32 KB is written twice, so each run starts afresh.
      builder.withCode(code -> new BodyEmitter(definition, method, descriptors, code).emitBody());
    }
    if (!header.thrown().isEmpty()) {
      builder.with(ExceptionsAttribute.ofSymbols(descriptors.of(header.thrown())));
    }
    if (!info.flags().has(Flag.SYNTHETIC) && !header.flags().has(Flag.SYNTHETIC)) {
      writeParameterNames(method, builder);
    }
    writeSignature(signatures.of(header), builder, builder::with);
    List<Annotation> onMethod = signatures.annotationsOf(header);
    if (!onMethod.isEmpty()) {
      ElementType place =
          header.symbol().isConstructor() ? ElementType.CONSTRUCTOR : ElementType.METHOD;
      annotations.write(onMethod, place, builder::with, builder::with);
    }
    annotations.writeDefault(header, builder);
    annotations.writeOfParameters(header, builder);
    new TypeAnnotations(annotations, targets)
        .of(header)
        .write(builder::with, builder::with, builder::with);
  }

  private static void writeSignature(
      @Nullable String text, ClassFileBuilder<?, ?> builder, Consumer<SignatureAttribute> write) {
    if (text != null) {
      write.accept(SignatureAttribute.of(builder.constantPool().utf8Entry(text)));
    }
  }

  private void writeParameterNames(MethodDefinition method, MethodBuilder builder) {
    List<MethodParameterInfo> parameters = new ArrayList<>();
    if (descriptors.takesLink(method.info().symbol())) {
      parameters.add(
          MethodParameterInfo.ofParameter(
              Optional.of(method.parameters().getFirst().name()),
              ClassFile.ACC_FINAL | ClassFile.ACC_MANDATED));
    }
    for (MethodInfo.Parameter parameter : method.info().parameters()) {
      String name = parameter.name();
      parameters.add(
          MethodParameterInfo.ofParameter(
              name.isEmpty() ? Optional.empty() : Optional.of(name), 0));
    }
    if (!parameters.isEmpty()) {
      builder.with(MethodParametersAttribute.of(parameters));
    }
  }
}
