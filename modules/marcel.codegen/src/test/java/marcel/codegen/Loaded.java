package marcel.codegen;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassModel;
import java.lang.classfile.Instruction;
import java.lang.classfile.MethodModel;
import java.lang.classfile.Opcode;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import marcel.lexer.Diagnosed;

/** Generated classes in a loader of their own, so that the JVM verifies them. */
final class Loaded extends ClassLoader {
  private final Map<String, byte[]> classFiles = new LinkedHashMap<>();

  Loaded(Diagnosed<List<CompiledClass>> generated) {
    super(Loaded.class.getClassLoader());
    assertThat(generated.diagnostics()).isEmpty();
    generated.artifact().forEach(type -> classFiles.put(type.binaryName(), type.bytes()));
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    byte[] bytes = classFiles.get(name);
    if (bytes == null) {
      throw new ClassNotFoundException(name);
    }
    return defineClass(name, bytes, 0, bytes.length);
  }

  Class<?> type(String name) {
    try {
      return Class.forName(name, true, this);
    } catch (ClassNotFoundException e) {
      throw new AssertionError(e);
    }
  }

  List<String> names() {
    return List.copyOf(classFiles.keySet());
  }

  /** Calls a static method, and throws what it throws. */
  Object call(String className, String name, Object... arguments) {
    Method method =
        Arrays.stream(type(className).getDeclaredMethods())
            .filter(candidate -> candidate.getName().equals(name))
            .findFirst()
            .orElseThrow();
    try {
      return method.invoke(null, arguments);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof RuntimeException thrown) {
        throw thrown;
      }
      throw new AssertionError(e.getCause());
    } catch (IllegalAccessException e) {
      throw new LinkageError(name, e);
    }
  }

  ClassModel model(String className) {
    return ClassFile.of().parse(classFiles.get(className));
  }

  MethodModel method(String className, String name) {
    return model(className).methods().stream()
        .filter(method -> method.methodName().equalsString(name))
        .findFirst()
        .orElseThrow();
  }

  List<Opcode> opcodes(String className, String name) {
    return method(className, name).code().orElseThrow().elementList().stream()
        .filter(Instruction.class::isInstance)
        .map(element -> ((Instruction) element).opcode())
        .toList();
  }
}
