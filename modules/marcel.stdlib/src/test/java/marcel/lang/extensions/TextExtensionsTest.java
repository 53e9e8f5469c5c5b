package marcel.lang.extensions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextExtensionsTest {
  // The digraph ǅ has three different cases.
  private static final String SAMPLES = "aZ7 \t\u00a0\0-éǄǅǆ٣\ud83d\ude00\uffff";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "isDigit",
        "isLetter",
        "isLetterOrDigit",
        "isLowerCase",
        "isUpperCase",
        "isTitleCase",
        "isWhitespace",
        "isSpaceChar",
        "isISOControl",
        "isDefined",
        "isSurrogate",
        "isHighSurrogate",
        "isLowSurrogate",
        "toLowerCase",
        "toUpperCase",
        "toTitleCase",
        "toString"
      })
  void charactersAgreeWithTheJdk(String name) throws Exception {
    for (int index = 0; index < SAMPLES.length(); index++) {
      char sample = SAMPLES.charAt(index);
      Object expected = Character.class.getMethod(name, char.class).invoke(null, sample);
      assertThat(CharExtensions.class.getMethod(name, char.class).invoke(null, sample))
          .isEqualTo(expected);
      assertThat(CharacterExtensions.class.getMethod(name, Character.class).invoke(null, sample))
          .isEqualTo(expected);
    }
  }

  @Test
  void aCharacterParsesAsText() {
    assertThat(
            List.<Object>of(
                CharExtensions.toInt('7'),
                CharExtensions.toLong('7'),
                CharExtensions.toFloat('7'),
                CharExtensions.toDouble('7')))
        .containsExactly(7, 7L, 7f, 7.0);
    assertThat(
            List.<Object>of(
                CharacterExtensions.toInt('7'),
                CharacterExtensions.toLong('7'),
                CharacterExtensions.toFloat('7'),
                CharacterExtensions.toDouble('7')))
        .containsExactly(7, 7L, 7f, 7.0);
    assertThatThrownBy(() -> CharExtensions.toInt('x')).isInstanceOf(NumberFormatException.class);
    assertThatThrownBy(() -> CharacterExtensions.toDouble('x'))
        .isInstanceOf(NumberFormatException.class);
  }

  @Test
  @SuppressWarnings("UnnecessaryStringBuilder") // A value that is no String is the point.
  void anyTextParses() {
    assertThat(CharSequenceExtensions.toInt(new StringBuilder("-12"))).isEqualTo(-12);
    assertThat(CharSequenceExtensions.toLong("9000000000")).isEqualTo(9_000_000_000L);
    assertThat(CharSequenceExtensions.toFloat("0.1")).isEqualTo(0.1f);
    assertThat(CharSequenceExtensions.toDouble("1e3")).isEqualTo(1000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " 1", "4x", "1.0", "9000000000"})
  void whatIsNoIntDoesNotParse(String text) {
    assertThatThrownBy(() -> CharSequenceExtensions.toInt(text))
        .isInstanceOf(NumberFormatException.class);
  }

  @Test
  void leftShiftAppendsAndReturnsTheBuilder() {
    StringBuilder builder = new StringBuilder();
    assertThat(StringBuilderExtensions.leftShift(builder, 4)).isSameAs(builder);
    assertThat(StringBuilderExtensions.leftShift(builder, 'c')).isSameAs(builder);
    assertThat(StringBuilderExtensions.leftShift(builder, new char[] {'d', 'e'})).isSameAs(builder);
    assertThat(StringBuilderExtensions.leftShift(builder, (Object) null)).hasToString("4cdenull");
  }
}
