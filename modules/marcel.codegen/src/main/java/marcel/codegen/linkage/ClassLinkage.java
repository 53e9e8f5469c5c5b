package marcel.codegen.linkage;

import java.lang.classfile.Attributes;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassModel;
import java.lang.classfile.FieldModel;
import java.lang.classfile.MethodModel;
import java.lang.classfile.constantpool.ClassEntry;
import java.lang.classfile.constantpool.PoolEntry;
import java.lang.classfile.constantpool.Utf8Entry;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One class file, as a linker sees it. Types are named as in {@code java/util/List}. */
public final class ClassLinkage {
  private final ClassModel model;

  private ClassLinkage(ClassModel model) {
    this.model = model;
  }

  /** {@return the linkage of these bytes, unless they are no class file that this JDK can read} */
  public static Optional<ClassLinkage> of(byte[] bytes) {
    try {
      ClassLinkage linkage = new ClassLinkage(ClassFile.of().parse(bytes));
      // Constants are parsed lazily, so a fault in one would otherwise show later.
      return linkage.texts().contains(linkage.name()) ? Optional.of(linkage) : Optional.empty();
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /** {@return the name of the class} */
  public String name() {
    return model.thisClass().asInternalName();
  }

  /** {@return the oldest release of Java that loads the class} */
  public int release() {
    return model.majorVersion() - ClassFile.JAVA_8_VERSION + 8;
  }

  /** {@return the name of the source file, without its folders} */
  public Optional<String> sourceFile() {
    return model.findAttribute(Attributes.sourceFile()).map(it -> it.sourceFile().stringValue());
  }

  /** {@return the superclass, then the interfaces} */
  public List<String> supertypes() {
    List<String> names = new ArrayList<>();
    model.superclass().ifPresent(type -> names.add(type.asInternalName()));
    for (ClassEntry type : model.interfaces()) {
      names.add(type.asInternalName());
    }
    return names;
  }

  /** {@return the descriptors of the fields and methods of this name that the class declares} */
  public List<String> descriptorsOf(String name) {
    List<String> descriptors = new ArrayList<>();
    for (FieldModel field : model.fields()) {
      if (field.fieldName().equalsString(name)) {
        descriptors.add(field.fieldType().stringValue());
      }
    }
    for (MethodModel method : model.methods()) {
      if (method.methodName().equalsString(name)) {
        descriptors.add(method.methodType().stringValue());
      }
    }
    return descriptors;
  }

  /** {@return every name, descriptor, signature and string constant} */
  public List<String> texts() {
    List<String> texts = new ArrayList<>();
    for (PoolEntry entry : model.constantPool()) {
      if (entry instanceof Utf8Entry text) {
        texts.add(text.stringValue());
      }
    }
    return texts;
  }

  /** {@return each use of a type or member, in the order of the class file} */
  public List<Use> uses() {
    return UseCollector.in(model);
  }
}
