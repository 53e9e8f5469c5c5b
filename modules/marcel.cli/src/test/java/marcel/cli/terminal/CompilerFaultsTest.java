package marcel.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;

class CompilerFaultsTest {
  private static CommandFailure report(Error fault, boolean printsTraces) {
    return assertThrows(
        CommandFailure.class,
        () ->
            new CompilerFaults("a.mcl", printsTraces)
                .guard(
                    () -> {
                      throw fault;
                    }));
  }

  @Test
  void aFaultIsShortByDefault() {
    CommandFailure refusal = report(new VerifyError("bad stack\nmany\ndetails"), false);
    assertThat(refusal.getMessage())
        .contains("internal compiler error in a.mcl", "bad stack", "-p")
        .hasLineCount(2);
    assertThat(refusal.status()).isEqualTo(1);
  }

  @Test
  void itsTraceIsShownOnRequest() {
    assertThat(report(new AssertionError("oops"), true))
        .hasMessageContaining("CompilerFaultsTest.itsTraceIsShownOnRequest");
  }

  @Test
  void runningOutOfMemoryIsNoFault() {
    assertThat(report(new OutOfMemoryError(), false).getMessage())
        .contains("-Xmx")
        .doesNotContain("internal");
  }

  @Test
  void norIsRunningOutOfStack() {
    assertThat(report(new StackOverflowError(), false).getMessage())
        .contains("out of stack")
        .hasLineCount(1);
  }
}
