package marcel.util.function;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

final class CombinatorTest {
  @Test
  void predicatesCombine() {
    CharPredicate digit = Character::isDigit;
    assertThat(digit.or(Character::isLetter).test('a')).isTrue();
    assertThat(digit.and(Character::isLetter).test('1')).isFalse();
    assertThat(digit.negate().test('1')).isFalse();
  }

  @Test
  void operatorsAndConsumersChainInOrder() {
    FloatUnaryOperator half = value -> value / 2;
    assertThat(half.andThen(value -> value + 1).applyAsFloat(4)).isEqualTo(3);
    assertThat(half.compose(value -> value + 1).applyAsFloat(4)).isEqualTo(2.5f);
    assertThat(FloatUnaryOperator.identity().applyAsFloat(4)).isEqualTo(4);
    StringBuilder seen = new StringBuilder();
    CharConsumer append = seen::append;
    append.andThen(value -> seen.append(Character.toUpperCase(value))).accept('a');
    assertThat(seen).hasToString("aA");
  }
}
