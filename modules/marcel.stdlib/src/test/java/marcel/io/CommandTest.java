package marcel.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import marcel.lang.MarcelTruth;
import marcel.lang.runtime.Redirection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

// The limit only turns a deadlock into a failure.
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
final class CommandTest {
  /** Starts a child and a grandchild, notes all three processes, and waits for ever. */
  private static final String FAMILY =
      """
      echo $$ >> pids
      sh -c 'echo $$ >> pids; sleep 900 & echo $! >> pids; echo ready; wait' &
      wait
      """;

  @TempDir Path folder;

  private Command shell(String script) {
    return Command.of("sh", "-c", script).directory(folder);
  }

  @Test
  void argumentsArriveAsWritten() throws Exception {
    List<String> arguments =
        List.of(
            "a  b", "", "'", "\"q\"", "$HOME", "`id`", "a;b", "|", "*", "-n", "~", "\\", "x\ny");
    assertThat(Command.of("printf", "<%s>", arguments).output())
        .isEqualTo("<" + String.join("><", arguments) + ">");
  }

  @Test
  void anyValueGivesItsTextAndAnArrayItsElements() throws Exception {
    assertThat(Command.of("printf", "<%s>", 1, Path.of("a b"), new int[] {2, 3}).output())
        .isEqualTo("<1><a b><2><3>");
  }

  @Test
  void badPartsAreRefusedAtOnce() throws Exception {
    Command cat = Command.of("cat");
    Command fed = cat.input("x");
    assertThatIllegalArgumentException().isThrownBy(() -> Command.of(List.of()));
    assertThatNullPointerException()
        .isThrownBy(() -> Command.of("rm", "-r", null))
        .withMessage("The word after [rm, -r] is null");
    assertThatNullPointerException()
        .isThrownBy(() -> cat.environment(Collections.singletonMap("KEY", null)))
        .withMessageContaining("KEY");
    assertThatIllegalArgumentException().isThrownBy(() -> cat.timeout(Duration.ZERO));
    assertThatIllegalArgumentException().isThrownBy(() -> cat.pipe(fed));
  }

  @Test
  void aCommandIsImmutableAndItsInputEmpty() throws Exception {
    Command cat = Command.of("cat");
    byte[] bytes = {'a'};
    Command fed = cat.input(bytes);
    bytes[0] = 'b';
    assertThat(List.of(fed.output(), fed.output(), cat.output())).containsExactly("a", "a", "");
  }

  @Test
  void outputDropsOnlyTheLastLineBreak() throws Exception {
    assertThat(Command.of("cat").input(" é\n\n").output()).isEqualTo(" é\n");
    assertThat(Command.of("cat").input("a\r\n").output()).isEqualTo("a");
  }

  @Test
  void settingsHoldForTheProgramsBeforeThem() throws Exception {
    Command show = Command.of("sh", "-c", "cat; echo $A$B ${PATH:+path} $(pwd -P)");
    String here = folder.toRealPath().toString();
    assertThat(
            show.environment(Map.of("A", 1))
                .pipe(show)
                .environment(Map.of("B", "b"))
                .directory(folder.toString())
                .output())
        .isEqualTo("1b path " + here + "\nb path " + here);
  }

  @Test
  void aFailureGivesItsCodeAndStandardError() throws Exception {
    Command failing = shell("echo out; echo oops >&2; exit 37");
    assertThat(failing.run()).hasToString("Outcome[exitCode=37, out=out\n, err=oops\n]");
    assertThat(MarcelTruth.isTruthy(failing.run())).isFalse();
    assertThat(MarcelTruth.isTruthy(Command.of("true").run())).isTrue();
    String message = "sh -c 'echo out; echo oops >&2; exit 37' failed with exit code 37: oops";
    assertThatIOException().isThrownBy(failing::output).withMessage(message);
    List<String> lines = new ArrayList<>();
    assertThatIOException().isThrownBy(() -> failing.eachLine(lines::add)).withMessage(message);
    assertThat(lines).containsExactly("out");
  }

  @Test
  void aPipelineGivesItsLastFailureAndEveryError() throws Exception {
    Command.Outcome outcome =
        shell("echo a >&2; exit 3").pipe(shell("echo b >&2; exit 4")).pipe(Command.of("cat")).run();
    assertThat(outcome.getExitCode()).isEqualTo(4);
    assertThat(outcome.getErr()).isEqualTo("a\nb\n");
    assertThat(shell("exit 141").pipe(Command.of("cat")).run().getExitCode()).isEqualTo(141);
  }

  @Test
  void aReaderMayEndEarly() throws Exception {
    assertThat(Command.of("yes").pipe(Command.of("cat")).pipe(Command.of("head", "-n", 2)).output())
        .isEqualTo("y\ny");
    assertThat(Command.of("true").input(new byte[10_000_000]).output()).isEmpty();
  }

  @Test
  void aHundredMegabytesPassOnEveryStream() throws Exception {
    int size = 100_000_000;
    Command.Outcome outcome =
        shell("head -c " + size + " /dev/zero >&2; cat")
            .input(new byte[size])
            .pipe(Command.of("cat"))
            .run();
    assertThat(List.of(outcome.getOut().length(), outcome.getErr().length(), outcome.getExitCode()))
        .containsExactly(size, size, 0);
  }

  @Test
  void aMessageHasTheEndOfALongError() {
    assertThatIOException()
        .isThrownBy(shell("seq 200000 >&2; exit 1")::output)
        .withMessageContaining(": ...")
        .withMessageEndingWith("199999\n200000")
        .satisfies(e -> assertThat(e.getMessage().length()).isLessThan(20_000));
  }

  @Test
  void whatIsMissingIsNamedAndNothingRunsOn() {
    assertThatIOException()
        .isThrownBy(Command.of("sleep", 901).pipe(Command.of("no-such-program"))::run)
        .withMessageContaining("no-such-program");
    assertThat(ProcessHandle.current().children())
        .noneMatch(child -> child.info().commandLine().orElse("").endsWith("sleep 901"));
    assertThatIOException()
        .isThrownBy(Command.of("true").directory(folder.resolve("gone"))::run)
        .withMessageEndingWith("there is no folder " + folder.resolve("gone"));
  }

  @Test
  void anArgumentThatCannotArriveIsRefused() {
    assertThatIOException().isThrownBy(Command.of("echo", "a\0b")::run);
    assertThatIOException()
        .isThrownBy(Command.of("echo", "\uD800")::run)
        .withMessageContaining("cannot encode");
  }

  @Test
  void aTimeoutLeavesNoDescendant() throws Exception {
    Command family = shell("trap '' TERM\n" + FAMILY).input(new byte[1_000_000]);
    // A busy machine may need longer to start all three.
    for (int millis = 200; noted().size() < 3; millis *= 2) {
      Files.deleteIfExists(folder.resolve("pids"));
      Command limited = Command.of("cat").timeout(Duration.ofMillis(millis));
      assertThatIOException()
          .isThrownBy(family.timeout(Duration.ofDays(1)).pipe(limited)::run)
          .withMessageEndingWith("| cat timed out after " + millis + " ms");
    }
    assertNoneRuns();
  }

  @Test
  void aTimeoutHoldsHoweverTheProgramUsesItsStreams() throws Exception {
    Duration brief = Duration.ofMillis(100);
    assertThatIOException()
        .isThrownBy(() -> Command.of("yes").timeout(brief).eachLine(line -> {}))
        .withMessageContaining("timed out");
    assertThatIOException()
        .isThrownBy(shell("exec sleep 900 >&- 2>&-").timeout(brief)::output)
        .withMessageContaining("timed out");
    assertThat(Command.of("echo", 1).timeout(ChronoUnit.FOREVER.getDuration()).output())
        .isEqualTo("1");
  }

  @Test
  void anInterruptLeavesNoDescendant() throws Exception {
    FutureTask<Command.Outcome> task = new FutureTask<>(shell(FAMILY).pipe(Command.of("cat"))::run);
    Thread thread = new Thread(task);
    thread.start();
    while (noted().size() < 3) {
      Thread.sleep(10);
    }
    thread.interrupt();
    assertThatThrownBy(task::get).hasCauseInstanceOf(InterruptedException.class);
    assertNoneRuns();
  }

  @Test
  void linesComeWhileItRunsAndAFailingActionEndsIt() throws Exception {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                shell(FAMILY)
                    .eachLine(
                        line -> {
                          throw new IllegalArgumentException(line);
                        }))
        .withMessage("ready");
    assertNoneRuns();
  }

  private List<String> noted() throws IOException {
    Path pids = folder.resolve("pids");
    return Files.exists(pids) ? Files.readAllLines(pids) : List.of();
  }

  private void assertNoneRuns() throws IOException {
    // A process that has ended, but that nobody has waited for, has no command.
    assertThat(noted())
        .hasSize(3)
        .allSatisfy(
            pid ->
                assertThat(ProcessHandle.of(Long.parseLong(pid)).flatMap(it -> it.info().command()))
                    .isEmpty());
  }

  static final class Inheriting {
    public static void main(String[] arguments) throws Exception {
      System.out.print("before ");
      int code =
          Command.of("cat").pipe(Command.of("sh", "-c", "cat; echo e >&2; exit 5")).inherit();
      System.out.print(code + " ");
      Command.of("cat").input("own").inherit();
    }
  }

  @Test
  void inheritUsesTheStreamsOfTheProcess() throws Exception {
    Command.Outcome outcome = Command.of(OwnJvm.words(Inheriting.class)).input("typed ").run();
    assertThat(outcome.getOut()).isEqualTo("before typed 5 own");
    assertThat(outcome.getErr()).endsWith("e\n");
  }

  @Test
  @SuppressWarnings("try")
  void inheritPrintsWhereAHostSendsPrint() throws Exception {
    StringWriter printed = new StringWriter();
    try (Redirection ignored = Redirection.to(printed)) {
      assertThat(shell("cat; exit 2").input("é\nrest").inherit()).isEqualTo(2);
    }
    assertThat(printed).hasToString("é\nrest");
  }
}
