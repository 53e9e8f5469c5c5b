package marcel.lang.methods;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import marcel.lang.compile.ExtensionClass;
import marcel.lang.extensions.TimeExtensions;
import org.junit.jupiter.api.Test;

final class LibraryExtensionsTest {
  private record Listing(Class<?> receiver, Class<?> extension) {}

  private final ExtensionIndex.Entry[] index =
      LibraryExtensions.class.getAnnotation(ExtensionIndex.class).value();

  @Test
  void listsEachExtensionClassUnderExactlyItsReceivers() throws Exception {
    Set<Listing> declared = new HashSet<>();
    for (Class<?> type : LibraryClasses.read().keySet()) {
      if (type.isAnnotationPresent(ExtensionClass.class) && type != TimeExtensions.class) {
        assertThat(type).isPublic().isFinal();
        extensions(type).forEach(it -> declared.add(new Listing(it.getParameterTypes()[0], type)));
      }
    }
    List<Listing> listed = new ArrayList<>();
    for (ExtensionIndex.Entry entry : index) {
      Arrays.stream(entry.classes()).forEach(it -> listed.add(new Listing(entry.receiver(), it)));
    }
    assertThat(listed).containsExactlyInAnyOrderElementsOf(declared);
    assertThat(index).extracting(ExtensionIndex.Entry::receiver).doesNotHaveDuplicates();
  }

  @Test
  void namesEveryMethodOfEachClass() {
    for (ExtensionIndex.Entry entry : index) {
      assertThat(entry.methods()).hasSameSizeAs(entry.classes());
      for (int i = 0; i < entry.classes().length; i++) {
        assertThat(entry.methods()[i])
            .contains(
                extensions(entry.classes()[i]).stream()
                    .map(it -> " " + it.getName() + " ")
                    .toList());
      }
    }
  }

  @Test
  void noTwoClassesDeclareTheSameExtension() {
    List<String> signatures =
        Arrays.stream(index)
            .flatMap(entry -> Arrays.stream(entry.classes()))
            .distinct()
            .flatMap(type -> extensions(type).stream())
            .map(method -> method.getName() + Arrays.toString(method.getParameterTypes()))
            .toList();
    assertThat(signatures).isNotEmpty().doesNotHaveDuplicates();
  }

  private static List<Method> extensions(Class<?> type) {
    return Arrays.stream(type.getMethods())
        .filter(method -> Modifier.isStatic(method.getModifiers()))
        .toList();
  }
}
