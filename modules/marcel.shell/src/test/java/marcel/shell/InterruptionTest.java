package marcel.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import marcel.lexer.Source;
import marcel.shell.interrupt.InterruptibleRunner;
import marcel.shell.session.Outcome;
import marcel.shell.session.Session;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InterruptionTest {
  private final InterruptibleRunner runner = new InterruptibleRunner(() -> {});
  private Session session;

  @BeforeEach
  void start() {
    session = new Session(List.of(), new NoLibraries(), runner);
  }

  @AfterEach
  void end() {
    System.getProperties().remove(key());
    runner.close();
  }

  private String key() {
    return "ctrl-c " + System.identityHashCode(this);
  }

  private Outcome evaluate(String text) {
    return session.evaluate(Source.of("input", text), found -> assertThat(found).isEmpty());
  }

  /** The code presses Ctrl-C itself, so it is known to be running by then. */
  private Outcome interrupt(String text) {
    System.getProperties().put(key(), (Runnable) runner::interrupt);
    return evaluate("(System.properties.get('" + key() + "') as Runnable).run()\n" + text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "while (true) {}",
        "Thread.sleep(Long.MAX_VALUE)",
        "while (true) try { Thread.sleep(1000) } catch (Throwable ignored) {}",
        "fun long paths(int n) -> n == 0 ? 1 : paths(n - 1) + paths(n - 1); paths(99)",
        "java.util.stream.Stream.generate { 1 }.forEach {}",
        "async fun void spin() { while (true) {} }; async { await(spin()) }"
      })
  void stopsAndLosesNothing(String endless) {
    assertThat(interrupt("before = 1\n" + endless)).isEqualTo(new Outcome.Interrupted(true));
    assertThat(evaluate("Thread.sleep(1); for (int i in 1..2) before++; before"))
        .isEqualTo(new Outcome.Value("3"));
  }

  @Test
  void givesUpOnALibraryThatIgnoresInterrupts() {
    assertThat(
            interrupt(
                "gate = new java.util.concurrent.Semaphore(0); gate.acquireUninterruptibly()"))
        .isEqualTo(new Outcome.Interrupted(false));
    assertThat(evaluate("gate.release(); 1")).isEqualTo(new Outcome.Value("1"));
  }

  @Test
  void theCodesOwnInterruptsKeepTheirMeaning() {
    assertThat(
            evaluate(
                "Thread.currentThread().interrupt(); for (int i in 1..2) {}; Thread.interrupted()"))
        .isEqualTo(new Outcome.Value("true"));
  }

  @Test
  void inputsShareAThread() {
    assertThat(evaluate("def local = new ThreadLocal(); local.set(1)"))
        .isEqualTo(new Outcome.Done());
    assertThat(evaluate("local.get()")).isEqualTo(new Outcome.Value("1"));
  }
}
