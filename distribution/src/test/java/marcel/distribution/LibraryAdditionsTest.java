package marcel.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import marcel.distribution.api.Exports;
import marcel.distribution.api.Listing;
import marcel.lang.Script;
import marcel.lang.compile.ExtensionClass;
import marcel.lang.compile.Since;
import marcel.lang.runtime.Printing;
import org.junit.jupiter.api.Test;

/**
 * A new method without a mark could take a call from a user's own extension or function. An old one
 * with a mark could lose a call to them.
 */
class LibraryAdditionsTest {
  @Test
  void exactlyWhatTheReleaseLacksIsMarked() throws IOException, ClassNotFoundException {
    Set<String> released =
        Listing.parse(Files.readString(Release.API.resolve("marcel.stdlib.txt"))).traits().keySet();
    List<Method> methods = offeredToEveryProgram();
    assertThat(methods).anyMatch(LibraryAdditionsTest::isMarked);
    assertThat(methods)
        .filteredOn(method -> isMarked(method) == released.contains(listedName(method)))
        .as("the new methods without @Since, and the released ones with it")
        .isEmpty();
  }

  private static List<Method> offeredToEveryProgram() throws IOException, ClassNotFoundException {
    Listing library =
        Exports.of(Exports.jarsOf(Checkout.DISTRIBUTION), Exports.Detail.BRIEF)
            .get("marcel.stdlib");
    List<Method> methods = new ArrayList<>();
    for (String name : library.traits().keySet()) {
      if (name.startsWith("marcel.") && !name.contains("#")) {
        Class<?> type = Class.forName(name, false, Script.class.getClassLoader());
        if (type.isAnnotationPresent(ExtensionClass.class)
            || type == Printing.class
            || type == Script.class) {
          methods.addAll(List.of(type.getDeclaredMethods()));
        }
      }
    }
    methods.removeIf(method -> !Modifier.isPublic(method.getModifiers()));
    return methods;
  }

  private static boolean isMarked(Method method) {
    return method.isAnnotationPresent(Since.class)
        || method.getDeclaringClass().isAnnotationPresent(Since.class);
  }

  private static String listedName(Method method) {
    MethodType type = MethodType.methodType(method.getReturnType(), method.getParameterTypes());
    return method.getDeclaringClass().getName()
        + "#"
        + method.getName()
        + type.toMethodDescriptorString();
  }
}
