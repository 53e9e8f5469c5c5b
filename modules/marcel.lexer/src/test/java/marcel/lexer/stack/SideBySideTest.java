package marcel.lexer.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;

class SideBySideTest {
  private static final List<Integer> MANY = IntStream.range(0, 2_000).boxed().toList();

  @Test
  void givesResultsInTheOrderOfThePieces() {
    assertThat(SideBySide.map(MANY, piece -> piece * 2))
        .isEqualTo(MANY.stream().map(piece -> piece * 2).toList());
  }

  @Test
  void doesAFewPiecesOnTheCallersThread() {
    assertThat(SideBySide.map(List.of(1, 2, 3), _ -> Thread.currentThread()))
        .containsOnly(Thread.currentThread());
  }

  @RepeatedTest(20)
  void throwsTheFailureOfTheEarliestPiece() {
    assertThatThrownBy(
            () ->
                SideBySide.map(
                    MANY,
                    piece -> {
                      if (piece >= 1_500) {
                        throw new IllegalStateException("piece " + piece);
                      }
                      return piece;
                    }))
        .hasMessage("piece 1500");
  }

  @Test
  void cutsRunsWithAShortOneLast() {
    assertThat(SideBySide.runsOf(2, List.of(1, 2, 3, 4, 5)))
        .containsExactly(List.of(1, 2), List.of(3, 4), List.of(5));
  }
}
