package marcel.transform;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import marcel.lexer.Diagnosed;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.lexer.Source;
import marcel.lexer.Span;
import org.junit.jupiter.api.Test;

class PipelineTest {
  private static final Transformations NONE = Transformations.of(List.of());

  private static <T> Diagnosed<T> valid(T artifact) {
    return new Diagnosed<>(artifact, List.of());
  }

  private static <T> Diagnosed<T> broken(T artifact, String message) {
    Source source = Source.of("test.mcl", "");
    return new Diagnosed<>(
        artifact, List.of(Diagnostic.error(Problem.SYNTAX, source, new Span(0, 0), message)));
  }

  @Test
  void stagesRunAfterAnErrorAndTheirDiagnosticsAddUp() {
    Diagnosed<Integer> result =
        Pipeline.of(Pipeline.each((String word) -> broken(word + "!", word)))
            .then(words -> broken(String.join("", words).length(), "last"))
            .run(List.of("a", "bc"), NONE);

    assertThat(result.artifact()).isEqualTo(5);
    assertThat(result.diagnostics())
        .extracting(Diagnostic::message)
        .containsExactly("a", "bc", "last");
  }

  @Test
  void aStageForValidProgramsIsSkippedAfterAnyError() {
    var pipeline =
        Pipeline.of((String word) -> word.isEmpty() ? broken(word, "empty") : valid(word))
            .then(PipelineTest::valid)
            .thenIfValid(word -> valid(word.charAt(0)));

    assertThat(pipeline.run("ok", NONE).artifact()).contains('o');
    assertThat(pipeline.run("", NONE).artifact()).isEmpty();
    assertThat(pipeline.run("", NONE).diagnostics()).hasSize(1);
  }
}
