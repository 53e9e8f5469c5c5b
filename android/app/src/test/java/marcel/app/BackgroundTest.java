package marcel.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import marcel.app.editing.Colors;
import marcel.app.editing.Document;
import marcel.app.phone.Phone;
import marcel.app.threads.LatestTask;
import marcel.lexer.Span;
import marcel.tooling.TokenColor;
import org.junit.Rule;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;

@RunWith(RobolectricTestRunner.class)
public final class BackgroundTest {
  @Rule public final Phone phone = new Phone();

  private final List<String> heard = new CopyOnWriteArrayList<>();

  @Test
  public void aBusyCompilerChecksOnlyTheLatestText() {
    Semaphore compiler = phone.holdCompiler();
    LatestTask checking = new LatestTask(phone.background().compiler());
    for (String text : List.of("p", "pr", "pri")) {
      checking.ask(() -> heard.add(text), _ -> heard.add("answer"), heard::add);
    }
    compiler.release();
    phone.await("an answer", () -> heard.contains("answer"));
    assertThat(heard).containsExactly("pri", "answer");
  }

  @Test
  public void aNameThatIsDefinedWhileTheColoursAreWorkedOutGetsItsColour() {
    Document input = new Document("total", _ -> {}, phone.background().notices());
    Colors colors = new Colors(input, phone.background());
    colors.define(Map.of("total", TokenColor.Role.VARIABLE));
    phone.await("the colours", () -> colors.current().isPresent());
    assertThat(colors.current())
        .contains(List.of(new TokenColor(new Span(0, 5), TokenColor.Role.VARIABLE)));
  }

  @Test
  public void noErrorOfTheCompilerEndsTheProcessThatHoldsTheText() {
    phone
        .background()
        .compiler()
        .ask(
            () -> {
              throw new AssertionError("a bug");
            },
            _ -> {},
            heard::add);
    phone.await("the reason", () -> !heard.isEmpty());
    assertThat(heard).containsExactly("java.lang.AssertionError: a bug");
  }
}
