package marcel.io.clargs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import marcel.lang.lambda.Lambda1;
import marcel.util.primitives.collections.lists.IntList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClArgsTest {
  enum Pace {
    SLOW,
    FAST
  }

  static class Seconds implements Lambda1 {
    @Override
    public Object invoke(Object word) {
      if (!((String) word).endsWith("s")) {
        throw new IllegalArgumentException("no unit");
      }
      return Duration.parse("PT" + word);
    }
  }

  static class Positive implements Lambda1 {
    @Override
    public Object invoke(Object number) {
      if ((Integer) number <= 0) {
        throw new IllegalArgumentException("must be positive");
      }
      return null;
    }
  }

  static class AtMostTwo implements Lambda1 {
    @Override
    public Object invoke(Object files) {
      if (((List<?>) files).size() > 2) {
        throw new IllegalArgumentException("too many");
      }
      return null;
    }
  }

  static class Base {
    @Option(shortName = "v", description = "Say more")
    boolean verbose;
  }

  static class Job extends Base {
    @Option(shortName = "n", description = "Its name")
    String name;

    @Option(shortName = "w", description = "Threads", validator = Positive.class)
    int workers = 2;

    @Option(description = "How fast")
    Pace pace = Pace.SLOW;

    @Option(longName = "wait", required = false, converter = Seconds.class)
    Duration patience;

    @Option(required = false)
    BigDecimal price;

    @Option(shortName = "p", arity = "*..3", valueSeparator = ",", validator = Positive.class)
    IntList ports;

    @Option(arity = "2..3", required = false, elementsType = DayOfWeek.class)
    Set<?> days;

    @Arguments(description = "FILE...", elementsType = File.class, validator = AtMostTwo.class)
    List<?> files;

    @HelpOption boolean help;
  }

  private final ClArgs parser = new ClArgs();
  private final Job job = new Job();

  @ParameterizedTest
  @ValueSource(strings = {"-n a=b", "--name a=b", "--name=a=b", "-name a=b"})
  void anOptionHasFourSpellings(String line) {
    assertThat(parse(line)).isFalse();
    assertThat(job.name).isEqualTo("a=b");
  }

  @Test
  void absentOptionsKeepTheirValuesAndCollectionsBecomeEmpty() {
    parse("-n x");
    assertThat(job.workers).isEqualTo(2);
    assertThat(job.verbose).isFalse();
    assertThat(job.patience).isNull();
    assertThat(job.ports.size()).isZero();
    assertThat(job.files).isEmpty();
  }

  @Test
  void valuesAreConverted() {
    parse("-n \"x\" -v --pace fast --wait 3s --price -1.50 -p 1,2 -p 3 --days MONDAY FRIDAY -- -a");
    assertThat(job.name).isEqualTo("\"x\"");
    assertThat(job.verbose).isTrue();
    assertThat(job.pace).isEqualTo(Pace.FAST);
    assertThat(job.patience).hasSeconds(3);
    assertThat(job.price).isEqualTo(new BigDecimal("-1.50"));
    assertThat(job.ports.toString()).isEqualTo("[1, 2, 3]");
    assertThat(job.days).isEqualTo(Set.of(DayOfWeek.MONDAY, DayOfWeek.FRIDAY));
    assertThat(job.files).isEqualTo(List.of(new File("-a")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -v                   | Option name is required
          -n                   | Expected 1 value(s) for option name
          -n a -n b            | Expected 1 value(s) for option name
          -n a -w many         | Invalid option workers: invalid number
          -n a -w 9999999999   | Invalid option workers: invalid number
          -n a -w -1           | Invalid option workers: must be positive
          -n a -p 1 0          | Invalid option ports: must be positive
          -n a --wait 3        | Malformed option wait: no unit
          -n a --wait xs       | Malformed option wait: Text cannot be parsed to a Duration
          -n a --verbose=false | Option verbose takes no value
          -n a -v=1            | Option verbose takes no value
          -n a --pace brisk    | Invalid option pace: expected one of [SLOW, FAST]
          -n a -p 1,2 3 4      | Expected at most 3 value(s) for option ports
          -n a --days MONDAY   | Expected between 2 and 3 value(s) for option days
          -n a x y z           | Invalid arguments: too many
          """)
  void aWrongLineChangesNothing(String line, String message) {
    assertThatThrownBy(() -> parse(line))
        .isInstanceOf(OptionParserException.class)
        .hasMessage(message);
    assertThat(job.name).isNull();
  }

  @ParameterizedTest
  @CsvSource({"3,3", "2+,at least 2", "2..*,at least 2", "*..4,at most 4", "2..5,between 2 and 5"})
  void anArityIsPutInWords(String written, String words) {
    assertThat(Arity.parse(written)).hasToString(words);
  }

  @Test
  void theFirstOtherWordStartsTheArgumentsUnlessToldOtherwise() {
    parse("-n a file -v");
    assertThat(job.files).isEqualTo(List.of(new File("file"), new File("-v")));

    parser.setStopAtNonOption(false);
    parse("-n a file -v");
    assertThat(job.files).isEqualTo(List.of(new File("file")));
    assertThatThrownBy(() -> parse("-n a --odd"))
        .isInstanceOf(OptionParserException.class)
        .hasMessageContaining("--odd");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-h", "-w many --help", "--odd --help", "--odd -help"})
  void helpChecksNothingElse(String line) {
    parser.setStopAtNonOption(false);
    assertThat(parse(line)).isTrue();
    assertThat(job.help).isTrue();
  }

  @Test
  void aStringGetsTheArgumentsJoined() {
    class Echo {
      @Arguments String text;
    }
    Echo echo = new Echo();
    parser.parseFromInstance(echo, List.of("a", "b"));
    assertThat(echo.text).isEqualTo("a b");
  }

  @Test
  void theUsageShowsInitialValues() {
    parser.setUsage("job");
    parser.setHeader("Runs a job.");
    parse("-n a -w 7");
    PrintStream original = System.out;
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    System.setOut(new PrintStream(out, true, UTF_8));
    try {
      parser.usageFromInstance(job);
    } finally {
      System.setOut(original);
    }
    assertThat(out.toString(UTF_8))
        .isEqualToNormalizingNewlines(
            """
            usage: job FILE...
            Runs a job.
                --days <arg>
             -h,--help            Prints usage information
             -n,--name <arg>      Its name
             -p,--ports <arg>
                --pace <arg>      (optional) How fast. Possible values: [SLOW, FAST]. Default: SLOW
                --price <arg>
             -v,--verbose         (optional) Say more. Default: false
             -w,--workers <arg>   (optional) Threads. Default: 2
                --wait <arg>
            """);
  }

  @Test
  void aWordIsOptionsOnlyIfAllOfItIs() {
    parse("-n a -very -hot");
    assertThat(job.verbose).isFalse();
    assertThat(job.files).isEqualTo(List.of(new File("-very"), new File("-hot")));
    assertThat(parse("-n a -hot")).isFalse();

    parse("-n a -vw4");
    assertThat(job.verbose).isTrue();
    assertThat(job.workers).isEqualTo(4);

    parse("-n a -price=2 -- --verbose=no -price=3");
    assertThat(job.price).isEqualTo(new BigDecimal("2"));
    assertThat(job.files).isEqualTo(List.of(new File("--verbose=no"), new File("-price=3")));
  }

  @Test
  @SuppressWarnings("UnusedVariable") // The fields are found by reflection.
  void aFieldThatCannotBeFilledIsTheAuthorsError() {
    class NoConverter {
      @Option Duration pause;
    }
    class Twice {
      @Option(shortName = "a")
      int first;

      @Option(shortName = "a")
      int second;
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> parser.parseFromInstance(new NoConverter(), List.of()))
        .withMessage("the field 'pause' needs a converter to get a Duration");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> parser.parseFromInstance(new Twice(), List.of()))
        .withMessage("the field 'second' repeats the option name 'a'");
    assertThatIllegalArgumentException().isThrownBy(() -> Arity.parse("3..1"));
  }

  private boolean parse(String line) {
    return parser.parseFromInstance(job, line.split(" ", -1));
  }

  static class Tagged {
    @Option(shortName = "t", arity = "*")
    List<String> tags;

    @Option(required = false)
    float ratio;

    @Arguments List<String> rest;
  }

  @Test
  void anUnknownOptionEndsACollection() {
    List<String> words = List.of("-t", "a", "-1", "--bogus", "f");
    ClArgs parser = new ClArgs();
    Tagged tagged = new Tagged();
    parser.parseFromInstance(tagged, words);
    assertThat(tagged.tags).containsExactly("a", "-1");
    assertThat(tagged.rest).containsExactly("--bogus", "f");

    parser.setStopAtNonOption(false);
    assertThatThrownBy(() -> parser.parseFromInstance(new Tagged(), words))
        .isInstanceOf(OptionParserException.class)
        .hasMessageContaining("--bogus");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1e50", "1d", "NaN"})
  void aDecimalIsFiniteAndHasNoSuffix(String word) {
    assertThatThrownBy(() -> new ClArgs().parseFromInstance(new Tagged(), List.of("--ratio", word)))
        .hasMessage("Invalid option ratio: invalid number");
  }
}
