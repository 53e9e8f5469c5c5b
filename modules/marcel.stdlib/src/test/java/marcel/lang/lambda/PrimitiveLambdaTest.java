package marcel.lang.lambda;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

final class PrimitiveLambdaTest {
  private static long twice(long value) {
    return value * 2;
  }

  @Test
  void servesAsALambdaOfItsOwnBoxOnly() {
    LongLambda1 lambda = PrimitiveLambdaTest::twice;
    assertThat(lambda.apply(4L)).isEqualTo(8L);
    assertThatThrownBy(() -> lambda.apply(4)).isInstanceOf(ClassCastException.class);
    assertThatThrownBy(lambda::run).hasMessage("The lambda takes long, not null");
  }
}
