package marcel.distribution;

import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassFileVersion;
import java.lang.classfile.ClassModel;
import java.lang.classfile.ClassTransform;
import java.lang.classfile.CodeTransform;

/**
 * Brings class files of Java 5 up to Java 8. The AOT cache leaves out a class that has no stack
 * maps, and with it every class that extends it; picocli's have none.
 */
final class OldClasses {
  private OldClasses() {}

  /** The class with stack maps: the same bytes, if its version has them. */
  static byte[] upgrade(byte[] classFile, ClassLoader classes) {
    ClassFile format =
        JarRewriter.formatFor(classes).withOptions(ClassFile.StackMapsOption.GENERATE_STACK_MAPS);
    ClassModel model = format.parse(classFile);
    if (model.majorVersion() >= ClassFile.JAVA_6_VERSION) {
      return classFile;
    }
    ClassTransform newVersion =
        (builder, element) ->
            builder.with(
                element instanceof ClassFileVersion
                    ? ClassFileVersion.of(ClassFile.JAVA_8_VERSION, 0)
                    : element);
    // Stack maps are computed only for code that is written anew.
    return format.transformClass(
        model,
        newVersion.andThen(ClassTransform.transformingMethodBodies(CodeTransform.ACCEPT_ALL)));
  }
}
