package marcel.lang.methods;

import static marcel.lang.methods.TextLayoutMethods.capitalize;
import static marcel.lang.methods.TextLayoutMethods.center;
import static marcel.lang.methods.TextLayoutMethods.multiply;
import static marcel.lang.methods.TextLayoutMethods.padLeft;
import static marcel.lang.methods.TextLayoutMethods.padRight;
import static marcel.lang.methods.TextLayoutMethods.trimIndent;
import static marcel.lang.methods.TextLayoutMethods.uncapitalize;
import static marcel.lang.methods.TextNumberMethods.toBigDecimal;
import static marcel.lang.methods.TextNumberMethods.toBigInteger;
import static marcel.lang.methods.TextNumberMethods.toBigIntegerOrNull;
import static marcel.lang.methods.TextNumberMethods.toDoubleOrNull;
import static marcel.lang.methods.TextNumberMethods.toFloatOrNull;
import static marcel.lang.methods.TextNumberMethods.toIntOrNull;
import static marcel.lang.methods.TextNumberMethods.toLongOrNull;
import static marcel.lang.methods.TextPartMethods.contains;
import static marcel.lang.methods.TextPartMethods.getLength;
import static marcel.lang.methods.TextPartMethods.getSize;
import static marcel.lang.methods.TextPartMethods.readLines;
import static marcel.lang.methods.TextPartMethods.removePrefix;
import static marcel.lang.methods.TextPartMethods.removeSuffix;
import static marcel.lang.methods.TextPartMethods.substringAfter;
import static marcel.lang.methods.TextPartMethods.substringAfterLast;
import static marcel.lang.methods.TextPartMethods.substringBefore;
import static marcel.lang.methods.TextPartMethods.substringBeforeLast;
import static marcel.lang.methods.TextPartMethods.words;
import static marcel.lang.methods.TextPatternMethods.findAll;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.nio.CharBuffer;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

final class TextMethodsTest {
  @Test
  void changesOnlyTheFirstLetter() {
    assertThat(capitalize("aB c")).isEqualTo("AB c");
    assertThat(uncapitalize("URL")).isEqualTo("uRL");
    assertThat(capitalize("") + uncapitalize("")).isEqualTo("");
    // A letter of two chars, from the Deseret alphabet.
    assertThat(capitalize(Character.toString(0x10428) + "x"))
        .isEqualTo(Character.toString(0x10400) + "x");
  }

  @Test
  void padsButNeverCuts() {
    assertThat(padLeft("ab", 4)).isEqualTo("  ab");
    assertThat(padRight("ab", 5, "12")).isEqualTo("ab121");
    assertThat(center("ab", 5, '*')).isEqualTo("*ab**");
    assertThat(padLeft("ab", 1) + padRight("c", 0) + center("d", Integer.MIN_VALUE))
        .isEqualTo("abcd");
    assertThatThrownBy(() -> padLeft("ab", 4, ""))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessage("The padding is empty");
  }

  @Test
  void repeats() {
    assertThat(multiply("ab", 2) + multiply("c", 0)).isEqualTo("abab");
    assertThatThrownBy(() -> multiply("a", -1)).isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void trimsTheSharedIndent() {
    assertThat(trimIndent("\n    a\r\n\n      b \n  ")).isEqualTo("a\n\n  b ");
    assertThat(trimIndent("\n\n\ta\n\n")).isEqualTo("\na\n");
    assertThat(trimIndent("a\n  b")).isEqualTo("a\n  b");
    assertThat(trimIndent("") + trimIndent(" \n ")).isEqualTo("");
  }

  @Test
  void removesAnEndOnce() {
    assertThat(removePrefix("aab", "a") + removePrefix("c", "cd")).isEqualTo("abc");
    assertThat(removeSuffix("abb", "b") + removeSuffix("c", "")).isEqualTo("abc");
  }

  @Test
  void cutsAtADelimiter() {
    assertThat(substringBefore("a::b::c", "::")).isEqualTo("a");
    assertThat(substringBeforeLast("a::b::c", "::")).isEqualTo("a::b");
    assertThat(substringAfter("a::b::c", "::")).isEqualTo("b::c");
    assertThat(substringAfterLast("a::b::c", "::")).isEqualTo("c");
    assertThat(
            substringBefore("a", "x")
                + substringBeforeLast("b", "x")
                + substringAfter("c", "x")
                + substringAfterLast("d", "x"))
        .isEqualTo("abcd");
  }

  @Test
  void splitsIntoWords() {
    assertThat(words(" it's\t\n a  b")).isEqualTo(List.of("it's", "a", "b"));
    assertThat(words(" ")).isEmpty();
  }

  @Test
  void splitsIntoLinesAsJavaDoes() {
    Random random = new Random(1);
    for (int round = 0; round < 500; round++) {
      StringBuilder text = new StringBuilder();
      random.ints(random.nextInt(7), 0, 3).forEach(it -> text.append("a\r\n".charAt(it)));
      assertThat(readLines(text)).isEqualTo(text.toString().lines().toList());
    }
    assertThat(readLines("\uFEFFa")).isEqualTo(List.of("a"));
  }

  @Test
  void findsParts() {
    assertThat(findAll("a1b22", Pattern.compile("(\\d)+"))).isEqualTo(List.of("1", "22"));
    assertThat(findAll("a", Pattern.compile("x*"))).isEqualTo(List.of("", ""));
    assertThat(contains(CharBuffer.wrap("abc"), "bc")).isTrue();
    assertThat(getLength("ab") + getSize("c")).isEqualTo(3);
  }

  @Test
  void whatIsNoNumberGivesNull() {
    assertThat(toIntOrNull("-12")).isEqualTo(-12);
    assertThat(toIntOrNull("2147483648")).isNull();
    assertThat(toLongOrNull("2147483648")).isEqualTo(2_147_483_648L);
    assertThat(toFloatOrNull("")).isNull();
    assertThat(toDoubleOrNull("1e3")).isEqualTo(1000.0);
    assertThat(toBigIntegerOrNull("1.0")).isNull();
    assertThat(toBigDecimal("1.50")).hasToString("1.50");
    assertThat(toBigInteger("9223372036854775808")).isEqualTo(BigInteger.TWO.pow(63));
    assertThatThrownBy(() -> toBigDecimal(""))
        .isInstanceOf(NumberFormatException.class)
        .hasMessage("For input string: \"\"");
  }
}
