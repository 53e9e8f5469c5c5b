package marcel.util;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class ResultTest {
  private final IOException jam = new IOException("jam");
  private final Result<Object> good = Result.success(21);
  private final Result<Object> bad = Result.failure(jam);
  private final Function<Throwable, Object> message = Throwable::getMessage;

  @Test
  void aSuccessGivesItsValue() throws Throwable {
    assertThat(List.of(good.isSuccess(), good.isFailure(), good.isTruthy()))
        .containsExactly(true, false, true);
    assertThat(
            List.of(
                good.getOrNull(),
                good.getOrDefault(0),
                good.getOrElse(t -> 0),
                good.getOrElse(message),
                good.getOrThrow()))
        .containsOnly(21);
    assertThat(good.getExceptionOrNull()).isNull();
    assertThat(good.toOptional()).contains(21);
    assertThat(good).hasToString("Result[value=21]");
  }

  @Test
  void aFailureGivesTheFallback() {
    assertThat(List.of(bad.isSuccess(), bad.isFailure(), bad.isTruthy()))
        .containsExactly(false, true, false);
    assertThat(bad.getOrNull()).isNull();
    assertThat(
            List.of(
                bad.getOrDefault("jam"),
                bad.getOrElse(t -> t.getMessage()),
                bad.getOrElse(message)))
        .containsOnly("jam");
    assertThatThrownBy(bad::getOrThrow).isSameAs(jam).isSameAs(bad.getExceptionOrNull());
    assertThat(bad.toOptional()).isEmpty();
    assertThat(bad).hasToString("Result[exception=java.io.IOException: jam]");
  }

  @Test
  void nullIsAValueButNoThrowable() {
    assertThat(Result.success(null).isSuccess()).isTrue();
    assertThat(Result.success(null).getOrDefault(1)).isNull();
    assertThat(Result.success(null).toOptional()).isEmpty();
    assertThatThrownBy(() -> Result.failure(null)).isInstanceOf(NullPointerException.class);
  }

  @Test
  void ofCatchesExceptionsButNotErrors() {
    assertThat(Result.of(() -> 21)).isEqualTo(good);
    assertThat(
            Result.of(
                () -> {
                  throw jam;
                }))
        .isEqualTo(bad);
    assertThatThrownBy(
            () ->
                Result.of(
                    () -> {
                      throw new StackOverflowError();
                    }))
        .isInstanceOf(StackOverflowError.class);
  }

  @Test
  void mappingTurnsAnExceptionIntoAFailure() {
    assertThat(good.map(n -> n + "!")).isEqualTo(Result.success("21!"));
    assertThat(good.flatMap(n -> bad)).isEqualTo(bad);
    assertThat(good.map(n -> Integer.parseInt("x")).getExceptionOrNull())
        .isInstanceOf(NumberFormatException.class);
    assertThat(good.flatMap(n -> Result.success(Integer.parseInt("x"))).getExceptionOrNull())
        .isInstanceOf(NumberFormatException.class);
    assertThat(good.flatMap(n -> null).getExceptionOrNull())
        .isInstanceOf(NullPointerException.class);
  }

  @Test
  void thenTakesTheNextStep() {
    assertThat(good.then(bad)).isSameAs(bad);
    assertThat(good.then(() -> 1)).isEqualTo(Result.success(1));
    assertThat(
            good.then(
                () -> {
                  throw jam;
                }))
        .isEqualTo(bad);
  }

  @Test
  void nothingRunsAfterAFailure() {
    List<Object> ran = new ArrayList<>();
    assertThat(
            List.of(
                bad.map(ran::add),
                bad.flatMap(n -> Result.success(ran.add(n))),
                bad.then(() -> ran.add(1)),
                bad.then(good)))
        .allMatch(bad::equals);
    assertThat(ran).isEmpty();
  }

  @Test
  void recovering() {
    assertThat(
            List.of(
                bad.recover(t -> t.getMessage()),
                bad.recover(message),
                bad.recover(Exception.class, () -> "jam")))
        .containsOnly(Result.success("jam"));
    assertThat(bad.recover(RuntimeException.class, () -> 0)).isSameAs(bad);
    assertThat(good.recover(t -> 0)).isSameAs(good);
    assertThat(good.recover(message)).isSameAs(good);
    assertThat(good.recover(Throwable.class, () -> 0)).isSameAs(good);
  }

  @Test
  void equalityGoesByContent() {
    assertThat(good)
        .isEqualTo(Result.success(21))
        .hasSameHashCodeAs(Result.success(21))
        .isNotEqualTo(Result.success(21L));
    assertThat(bad)
        .hasSameHashCodeAs(Result.failure(jam))
        .isNotEqualTo(Result.failure(new IOException("jam")))
        .isNotEqualTo(Result.success(jam));
  }
}
