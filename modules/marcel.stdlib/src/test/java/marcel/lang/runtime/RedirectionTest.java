package marcel.lang.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class RedirectionTest {
  private final StringWriter outer = new StringWriter();
  private final StringWriter inner = new StringWriter();

  @Test
  void redirectionsNest() {
    try (Redirection _ = Redirection.to(outer)) {
      Printing.print(1);
      try (Redirection _ = Redirection.to(inner)) {
        Printing.println(new int[] {2});
      }
      Printing.print('3');
    }
    assertThat(outer).hasToString("13");
    assertThat(inner).hasToString("[2]" + System.lineSeparator());
  }

  @Test
  void printfIsRedirectedToo() {
    try (Redirection _ = Redirection.to(outer)) {
      Printing.printf("%3s|%s%%", "a", null);
    }
    assertThat(outer).hasToString("  a|null%");
  }

  @Test
  void aThreadInheritsOneOnlyWhileItIsOpen() throws InterruptedException {
    Thread late;
    try (Redirection _ = Redirection.to(outer)) {
      Thread early = new Thread(() -> Printing.print("early"));
      late = new Thread(() -> Printing.println("this goes to standard output"));
      early.start();
      early.join();
    }
    late.start();
    late.join();
    assertThat(outer).hasToString("early");
  }

  @Test
  void aThreadsOwnRedirectionStaysButAnInheritedOneYields() throws InterruptedException {
    Runnable print =
        () -> {
          try (Redirection _ = Redirection.unlessOwnTo(inner)) {
            Printing.print("x");
          }
        };
    try (Redirection _ = Redirection.to(outer)) {
      print.run();
      Thread other = new Thread(print);
      other.start();
      other.join();
    }
    assertThat(outer).hasToString("x");
    assertThat(inner).hasToString("x");
  }
}
