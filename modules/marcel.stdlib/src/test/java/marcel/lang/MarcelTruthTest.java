package marcel.lang;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import marcel.util.Result;
import marcel.util.primitives.collections.lists.CharArrayList;
import marcel.util.primitives.collections.lists.IntArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MarcelTruthTest {
  @Test
  void falseValues(@TempDir File folder) {
    MarcelTruth never = () -> false;
    assertThat(
            Arrays.asList(
                null,
                false,
                "",
                List.of(),
                Set.of(),
                new ArrayDeque<>(),
                Map.of(),
                new int[0],
                new String[0],
                Optional.empty(),
                OptionalInt.empty(),
                OptionalLong.empty(),
                OptionalDouble.empty(),
                new File(folder, "absent"),
                Result.failure(new IOException()),
                never,
                new IntArrayList(),
                new CharArrayList(),
                DynamicObject.of(Map.of())))
        .noneMatch(value -> MarcelTruth.isTruthy(value));
  }

  @Test
  @SuppressWarnings("UnnecessaryStringBuilder") // A value that is no String is the point.
  void trueValues(@TempDir File folder) {
    MarcelTruth always = () -> true;
    assertThat(
            List.of(
                true,
                " ",
                "false",
                0,
                0L,
                Double.NaN,
                '\0',
                new StringBuilder(),
                List.of(false),
                Map.of(1, 2),
                new int[1],
                Optional.of(false),
                OptionalInt.of(0),
                OptionalLong.of(0),
                OptionalDouble.of(0),
                folder,
                Result.success(null),
                always,
                IntRanges.ofToExclusive(0, 0),
                new Object()))
        .allMatch(value -> MarcelTruth.isTruthy(value));
  }

  @Test
  void eachTestOfAMatcherFindsOneMatch() {
    Matcher matcher = Pattern.compile("\\d").matcher("a1b2");
    List<String> found = new ArrayList<>();
    while (MarcelTruth.isTruthy(matcher)) {
      found.add(matcher.group());
    }
    assertThat(found).containsExactly("1", "2");
  }

  @Test
  void aCollectionMayAnswerForItself() {
    class Inbox extends ArrayList<Object> implements MarcelTruth {
      @Override
      public boolean isTruthy() {
        return isEmpty();
      }
    }
    assertThat(MarcelTruth.isTruthy(new Inbox())).isTrue();
  }
}
