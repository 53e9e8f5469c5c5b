package marcel.lang.methods;

import java.io.IOException;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassModel;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** Every class of the library, for the tests that hold for all of them. */
final class LibraryClasses {
  private LibraryClasses() {}

  static Map<Class<?>, ClassModel> read()
      throws IOException, URISyntaxException, ClassNotFoundException {
    Path root =
        Path.of(
            LibraryExtensions.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Map<Class<?>, ClassModel> classes = new LinkedHashMap<>();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".class")).toList()) {
        ClassModel model = ClassFile.of().parse(file);
        if (!model.isModuleInfo()) {
          String name = model.thisClass().asInternalName().replace('/', '.');
          classes.put(Class.forName(name, false, LibraryClasses.class.getClassLoader()), model);
        }
      }
    }
    return classes;
  }
}
