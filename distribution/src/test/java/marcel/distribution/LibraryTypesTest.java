package marcel.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.lang.invoke.MethodType;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import marcel.distribution.api.Exports;
import marcel.distribution.api.Listing;
import marcel.distribution.api.LostTypes;
import marcel.lang.compile.KnownAs;
import org.junit.jupiter.api.Test;

/** Every method of the run-time libraries tells Marcel the types of its elements. */
class LibraryTypesTest {
  private static final List<String> LIBRARIES =
      List.of("stdlib", "json", "yaml", "toml", "csv", "clargs");

  /** The methods that cannot know more, as patterns of their names. */
  private static final List<String> EXCUSED =
      List.of(
          // These hold values of any types.
          "Binding#getVariables",
          "Script#run",
          "DynamicObject#as(Collection|List|Map|Queue|Set)",
          // The tasks of a context have no common type, and runAsync's has no value.
          "Threadmill#await(?!\\((\\[|Ljava/))",
          "Threadmill#runAsync",
          // Lambda1 cannot gain type parameters: older Java code would see it as a raw Function.
          "MethodRegistry#registerMethod",
          // No signature can say that text is an Iterable of characters.
          "CharSequenceMappingMethods#zip",
          // Only the compiler calls these, and it knows what it gave them.
          "ArrayConversions#to(Array|List|Set)",
          "Boxes#widened");

  private static final LostTypes LOST = new LostTypes(LibraryTypesTest.class.getClassLoader());

  @Test
  void noMethodLosesAnElementTypeWithoutAReason() throws IOException {
    Map<String, Listing> modules =
        Exports.of(Exports.jarsOf(Checkout.DISTRIBUTION), Exports.Detail.BRIEF);
    Map<String, String> losses =
        LOST.in(
            LIBRARIES.stream()
                .flatMap(name -> modules.get("marcel." + name).traits().keySet().stream()));
    for (String excused : EXCUSED) {
      assertThat(losses.keySet().removeIf(name -> name.matches(".*\\." + excused + "\\(.*")))
          .as("%s still needs its excuse", excused)
          .isTrue();
    }
    assertThat(losses).isEmpty();
  }

  @SuppressWarnings("rawtypes")
  interface Samples {
    <T> List<T> copy(List<T> items);

    @KnownAs("Ljava/util/List<TR;>;")
    <T> List<Object> markedMap(
        List<T> items,
        @KnownAs("Ljava/util/function/Function<-TT;+TR;>;") Function<? super T, ?> mapper);

    <T> List<Object> map(List<T> items, Function<? super T, ?> mapper);

    @KnownAs("Ljava/util/List<TR;>;")
    <T> List<Object> halfMarkedMap(List<T> items, Function<? super T, ?> mapper);

    <T> Map<String, List<?>> group(List<T> items);

    <T> Object[] toArray(List<T> items);

    Object first(List<?> items);

    int count(List<?> items, Predicate<Object> test);

    int size(List items);
  }

  interface Malformed {
    @KnownAs("Ljava/util/List<TT>;")
    List<Object> items();
  }

  @Test
  void eachKindOfLossIsFound() {
    Map<String, String> found = new TreeMap<>();
    LOST.in(methodsOf(Samples.class))
        .forEach((name, loss) -> found.put(name.replaceAll(".*#|\\(.*", ""), loss));
    assertThat(found)
        .isEqualTo(
            Map.of(
                "map", "the result's elements are unknown",
                "halfMarkedMap", "no parameter tells the result's variable",
                "group", "the result's elements are unknown",
                "toArray", "the result's elements are unknown",
                "first", "the result is unknown",
                "count", "a lambda's parameter is unknown",
                "size", "a type is raw"));
    assertThatIllegalArgumentException().isThrownBy(() -> LOST.in(methodsOf(Malformed.class)));
  }

  private static Stream<String> methodsOf(Class<?> type) {
    return Arrays.stream(type.getMethods())
        .map(
            method ->
                type.getName()
                    + "#"
                    + method.getName()
                    + MethodType.methodType(method.getReturnType(), method.getParameterTypes())
                        .toMethodDescriptorString());
  }
}
