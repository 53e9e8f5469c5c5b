package marcel.io.clargs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import org.junit.jupiter.api.Test;

class ElementTypesTest {
  static class Job<T> {
    @Option(arity = "*")
    SortedSet<Long> ids;

    @Option(arity = "*")
    Set<? extends DayOfWeek> days;

    @Option(arity = "*", elementsType = Integer.class)
    List<Number> sizes;

    @Option(arity = "*", converter = ClArgsTest.Seconds.class)
    List<Duration> waits;

    @Option(arity = "*")
    List<Comparable<String>> words;

    @Option(arity = "*")
    Collection<T> inputs;

    @Arguments List<File> files;
  }

  static class Middle<U> extends Job<U> {}

  static class Copy extends Middle<Path> {}

  private static <J> J parsed(J job, String line) {
    new ClArgs().parseFromInstance(job, line.split(" ", -1));
    return job;
  }

  @Test
  void wordsAreConvertedToTheTypeArgument() {
    Job<?> job = parsed(new Job<>(), "--ids 10 9 --days monday -- a.txt");
    assertThat(job.ids).containsExactly(9L, 10L);
    assertThat(job.days).isEqualTo(Set.of(DayOfWeek.MONDAY));
    assertThat(job.files).containsExactly(new File("a.txt"));
    assertThatThrownBy(() -> parsed(new Job<>(), "--ids x"))
        .isInstanceOf(OptionParserException.class)
        .hasMessage("Invalid option ids: invalid number");
  }

  @Test
  void anElementsTypeOrAConverterWins() {
    Job<?> job = parsed(new Job<>(), "--sizes 1 --waits 2s");
    assertThat(job.sizes).containsExactly(1);
    assertThat(job.waits).containsExactly(Duration.ofSeconds(2));
  }

  @Test
  void aTypeVariableIsWhatTheSubclassSays() {
    assertThat(parsed(new Copy(), "--inputs a").inputs).containsExactly(Path.of("a"));
  }

  @Test
  void whereThereIsNoConversionTheyStayStrings() {
    Job<?> job = parsed(new Job<>(), "--inputs a --words b");
    assertThat(job.inputs).isEqualTo(List.of("a"));
    assertThat(job.words).isEqualTo(List.of("b"));
  }
}
