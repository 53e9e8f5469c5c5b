package marcel.build.extensions;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.classfile.Annotation;
import java.lang.classfile.AnnotationElement;
import java.lang.classfile.AnnotationValue;
import java.lang.classfile.ClassFile;
import java.lang.classfile.MethodModel;
import java.lang.classfile.attribute.RuntimeVisibleAnnotationsAttribute;
import java.lang.reflect.AccessFlag;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * Writes the names of each extension class's methods into the compiled index, so that the compiler
 * opens only the classes that have the method it wants. They are read from the compiled classes,
 * and so cannot be out of date.
 */
public final class MethodNames {
  private static final String INDEX = "marcel/lang/methods/LibraryExtensions.class";

  private final Path classes;

  private MethodNames(Path classes) {
    this.classes = classes;
  }

  /** Takes the folder of the library's classes. */
  public static void main(String[] arguments) throws IOException {
    new MethodNames(Path.of(arguments[0])).completeIndex();
  }

  private void completeIndex() throws IOException {
    Path file = classes.resolve(INDEX);
    ClassFile format = ClassFile.of(ClassFile.ConstantPoolSharingOption.NEW_POOL);
    byte[] completed =
        format.transformClass(
            format.parse(file),
            (builder, element) ->
                builder.with(
                    element instanceof RuntimeVisibleAnnotationsAttribute attribute
                        ? RuntimeVisibleAnnotationsAttribute.of(
                            withNames(attribute.annotations().getFirst()))
                        : element));
    // Left alone, an unchanged file does not make the build's later steps run again.
    if (!Arrays.equals(completed, Files.readAllBytes(file))) {
      Files.write(file, completed);
    }
  }

  private Annotation withNames(Annotation index) {
    List<AnnotationValue> entries = new ArrayList<>();
    for (AnnotationValue value : array(index, "value")) {
      Annotation entry = ((AnnotationValue.OfAnnotation) value).annotation();
      List<AnnotationElement> elements = new ArrayList<>(entry.elements());
      elements.removeIf(element -> element.name().equalsString("methods"));
      elements.add(
          AnnotationElement.of(
              "methods",
              AnnotationValue.ofArray(
                  array(entry, "classes").stream().map(this::namesIn).toList())));
      entries.add(AnnotationValue.ofAnnotation(Annotation.of(entry.classSymbol(), elements)));
    }
    return Annotation.of(
        index.classSymbol(), AnnotationElement.of("value", AnnotationValue.ofArray(entries)));
  }

  private static List<AnnotationValue> array(Annotation annotation, String name) {
    for (AnnotationElement element : annotation.elements()) {
      if (element.name().equalsString(name)) {
        return ((AnnotationValue.OfArray) element.value()).values();
      }
    }
    throw new IllegalArgumentException(annotation.className() + " has no " + name);
  }

  private AnnotationValue namesIn(AnnotationValue extension) {
    String descriptor = ((AnnotationValue.OfClass) extension).className().stringValue();
    Path file = classes.resolve(descriptor.substring(1, descriptor.length() - 1) + ".class");
    Set<String> names = new TreeSet<>();
    try {
      for (MethodModel method : ClassFile.of().parse(file).methods()) {
        if (method.flags().has(AccessFlag.PUBLIC)) {
          names.add(method.methodName().stringValue());
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return AnnotationValue.ofString(" " + String.join(" ", names) + " ");
  }
}
