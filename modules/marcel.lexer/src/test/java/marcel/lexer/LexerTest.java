package marcel.lexer;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class LexerTest {
  private static Diagnosed<Tokens> lex(String text) {
    Diagnosed<Tokens> lexed = Lexer.lex(Source.of("test.mcl", text));
    Tokens tokens = lexed.artifact();
    assertThat(tokens.all().stream().map(tokens::text).collect(joining())).isEqualTo(text);
    return lexed;
  }

  private static List<Token> code(String text) {
    Diagnosed<Tokens> lexed = lex(text);
    assertThat(lexed.diagnostics()).isEmpty();
    return lexed.artifact().all().stream().filter(token -> !token.kind().isTrivia()).toList();
  }

  private static String kinds(String text) {
    return code(text).stream().map(token -> token.kind().name()).collect(joining(" "));
  }

  private static String pieces(String text) {
    return code(text).stream()
        .map(token -> text.substring(token.span().start(), token.span().end()))
        .collect(joining(" "));
  }

  private static List<Object> values(String text) {
    return code(text).stream().map(Token::value).filter(value -> value != null).toList();
  }

  private static void rejects(String text, String place, Problem problem, String words) {
    List<Diagnostic> errors = lex(text).diagnostics();
    assertThat(errors).as(text).hasSize(1);
    Diagnostic error = errors.getFirst();
    assertThat(error.line() + ":" + error.column()).as(text).isEqualTo(place);
    assertThat(error.problem()).as(text).isEqualTo(problem);
    assertThat(error.message()).contains(words);
  }

  @Test
  void everySpellingIsOneToken() {
    for (TokenKind kind : TokenKind.values()) {
      if (!kind.spelling().isEmpty()) {
        assertThat(kinds(kind.spelling())).isEqualTo(kind.name());
      }
    }
  }

  @Test
  void commentsDoNotNest() {
    assertThat(pieces("a /* b /* c */ d // e\nf")).isEqualTo("a d f");
    rejects("a\n /* b\n c", "2:2", Problem.UNCLOSED_LITERAL, "comment");
    rejects("/*/", "1:1", Problem.UNCLOSED_LITERAL, "comment");
  }

  @Test
  void onlyTheFirstLineMayBeAShebang() {
    assertThat(pieces("#!/usr/bin/env marcl\na")).isEqualTo("a");
    assertThat(pieces("\uFEFF#!marcl\ra")).isEqualTo("a");
    rejects("a\n#!marcl", "2:1", Problem.UNEXPECTED_CHARACTER, "'#'");
  }

  @Test
  void eachKindOfLineBreakIsOneToken() {
    assertThat(lex("\n\r\n\r").artifact().all())
        .extracting(Token::kind)
        .containsExactly(TokenKind.LINE_BREAK, TokenKind.LINE_BREAK, TokenKind.LINE_BREAK);
  }

  @Test
  void namesAreUnicode() {
    assertThat(kinds("größe 面積 _x1 Outer$Inner हिन्दी 𝑥"))
        .isEqualTo("NAME NAME NAME NAME NAME NAME");
    rejects("$x", "1:1", Problem.UNEXPECTED_CHARACTER, "'$'");
  }

  @Test
  void threeSingleQuotesHoldQuotesAndEscapes() {
    assertThat(values("'''it's\r\n$a\\t''' '''''' ''''b'''' '''\\'''c''' ''"))
        .containsExactly("it's\n$a\t", "", "'b'", "'''c", "");
    rejects("a '''b\n'c'", "1:3", Problem.UNCLOSED_LITERAL, "never closed");
    rejects("'''\\q'''", "1:4", Problem.UNKNOWN_ESCAPE, "escape");
  }

  @Test
  void notInIsOneTokenUnlessANameGoesOn() {
    assertThat(pieces("a !in[b] !inside !in_ !instanceof"))
        .isEqualTo("a !in [ b ] ! inside ! in_ !instanceof");
  }

  @Test
  void contextualKeywordsAreNames() {
    assertThat(code("enum override interface abstract list set it await cast delegate boolean"))
        .extracting(Token::kind)
        .containsOnly(TokenKind.NAME);
  }

  @Test
  void integersHaveJavasForms() {
    assertThat(values("0 1_000 0xFf 0B101 017 0_7 0xFFFFFFFF 2147483647 0x1f"))
        .containsExactly(0, 1000, 255, 5, 15, 7, -1, Integer.MAX_VALUE, 31);
    assertThat(values("7l 0xFFFFFFFFFFFFFFFFL 0b1l 9223372036854775807l"))
        .containsExactly(7L, -1L, 1L, Long.MAX_VALUE);
  }

  @Test
  void aFractionWithoutSuffixIsADouble() {
    assertThat(values("1.5 .5 1e3 2.5E-3d 7D 09.5 0x1.8p1 1_0.2_5 0e9"))
        .containsExactly(1.5, 0.5, 1e3, 2.5e-3, 7.0, 9.5, 3.0, 10.25, 0.0);
    assertThat(values("1.5f 1e2F 0x1p1f")).containsExactly(1.5f, 100f, 2f);
  }

  @Test
  void aPointNeedsADigitAfterIt() {
    assertThat(pieces("1..5 1.abs() 1.e3 1.5.abs 0xA.abs"))
        .isEqualTo("1 .. 5 1 . abs ( ) 1 . e3 1.5 . abs 0xA . abs");
  }

  @Test
  void badNumbersAreOneErrorEach() {
    rejects("2147483649", "1:1", Problem.INVALID_LITERAL, "too large for an int");
    rejects("0x100000000", "1:1", Problem.INVALID_LITERAL, "too large for an int");
    rejects("9223372036854775809l", "1:1", Problem.INVALID_LITERAL, "too large for a long");
    rejects("18446744073709551617l", "1:1", Problem.INVALID_LITERAL, "too large for a long");
    rejects("1e999", "1:1", Problem.INVALID_LITERAL, "too large for a double");
    rejects("1e-60f", "1:1", Problem.INVALID_LITERAL, "too small for a float");
    rejects("09", "1:1", Problem.INVALID_LITERAL, "octal");
    rejects("0b12", "1:1", Problem.INVALID_LITERAL, "binary");
    rejects("1_", "1:1", Problem.INVALID_LITERAL, "underscore");
    for (String text : List.of("0x", "12abc", "1e", "1.5l", "0b1f", "0xp1")) {
      rejects(text, "1:1", Problem.INVALID_LITERAL, "neither a number nor a name");
    }
  }

  @Test
  void escapesApplyInStringsAndCharacters() {
    String escapes = "\\b\\t\\n\\f\\r\\0\\\\\\'\\\"\\`\\/\\$\\u00e9";
    String meant = "\b\t\n\f\r\0\\'\"`/$é";
    assertThat(values("'" + escapes + "' \"" + escapes + "\"")).containsExactly(meant, meant);
    assertThat(values("`a` `\\`` `'` `\\u0041`")).containsExactly('a', '`', '\'', 'A');
  }

  @Test
  void aStringReportsItsFirstBadEscape() {
    rejects("'C:\\work\\data'", "1:4", Problem.UNKNOWN_ESCAPE, "'\\w'");
    rejects("\"\\u12\"", "1:2", Problem.UNKNOWN_ESCAPE, "four");
    rejects("'a\\\nb'", "1:3", Problem.UNKNOWN_ESCAPE, "end a line");
  }

  @Test
  void backticksHoldOneChar() {
    rejects("``", "1:1", Problem.INVALID_LITERAL, "exactly one");
    rejects("`ab`", "1:1", Problem.INVALID_LITERAL, "exactly one");
    rejects("`😀`", "1:1", Problem.INVALID_LITERAL, "does not fit");
    rejects("`a\nb", "1:1", Problem.UNCLOSED_LITERAL, "never closed");
  }

  @Test
  void singleQuotesSpanLinesAndNeverInterpolate() {
    assertThat(values("'a\r\n$b\rc'")).containsExactly("a\n$b\nc");
  }

  @Test
  void aForgottenSingleQuoteIsFoundOnItsOwnLine() {
    rejects("a = 'one\nb = 'two'\nc = ''", "1:5", Problem.UNCLOSED_LITERAL, "never closed");
    rejects("a = 'one\ntwo'\nb = 'x\nc = '.'", "3:5", Problem.UNCLOSED_LITERAL, "never closed");
    rejects("a = 'one\n// it's\n", "1:5", Problem.UNCLOSED_LITERAL, "never closed");
  }

  private static String unclosed(String text) {
    rejects(text, "1:5", Problem.UNCLOSED_LITERAL, "never closed");
    Tokens tokens = lex(text).artifact();
    return tokens.text(tokens.all().get(4));
  }

  @Test
  void anUnclosedStringTakesTheLinesThatAreNoCode() {
    String letter = "'Dear all,\r\n\r\nif you like #2, it’s $5\r\nWHERE a = 1";
    assertThat(unclosed("a = " + letter + "\r\n\r\nf('b')")).isEqualTo(letter);
    assertThat(unclosed("a = \"one\ntwo ${b}\nthree\"\nb = 1")).endsWith("three\"");
    for (String code :
        List.of(
            "}",
            "b.c(1)",
            "b += 1",
            "List<A> b = c",
            "if (b) c",
            "println b",
            "b c {",
            "b /* */")) {
      assertThat(unclosed("a = 'one\n" + code + "\ntwo")).as(code).isEqualTo("'one");
    }
  }

  @Test
  void whatIsFarTooDeepIsOneToken() {
    for (String pair : List.of("()", "[]", "{}")) {
      String text =
          pair.substring(0, 1).repeat(200_000) + "')'" + pair.substring(1).repeat(200_000);
      List<Token> tokens = code(text + " last");
      assertThat(tokens).hasSize(2 * 100_001 + 2);
      assertThat(tokens.get(100_001).kind()).isEqualTo(TokenKind.TOO_DEEP);
      assertThat(tokens.getLast().kind()).isEqualTo(TokenKind.NAME);
    }
    assertThat(code("(".repeat(200_000))).hasSize(100_001 + 1);
    rejects("\"${".repeat(200_000), "1:300001", Problem.TOO_LARGE, "5000 levels");
  }

  @Test
  void doubleQuotesComeInPieces() {
    assertThat(kinds("\"a$b${c}$this\""))
        .isEqualTo(
            "TEMPLATE_START TEMPLATE_TEXT DOLLAR NAME INTERPOLATION_START NAME INTERPOLATION_END"
                + " DOLLAR THIS TEMPLATE_END");
    assertThat(pieces("\"$a.b$c$d$r/2\"")).isEqualTo("\" $ a .b $ c $ d $ r /2 \"");
    assertThat(pieces("\"${f { \"${'}'}\" }}\"")).isEqualTo("\" ${ f { \" ${ '}' } \" } } \"");
  }

  @Test
  void anyOtherDollarIsText() {
    assertThat(values("\"$ $1 $if \\$a $\"")).containsExactly("$ $1 $if $a $");
  }

  @Test
  void doubleQuotesEndOnTheirLine() {
    rejects("a = \"one\nb = \"two\"", "1:5", Problem.UNCLOSED_LITERAL, "never closed");
    rejects("a = \"${b\"\nc = \"}\"", "1:5", Problem.UNCLOSED_LITERAL, "never closed");
    rejects("a = \"\\q ${'b}\"\nc = ''", "1:5", Problem.UNCLOSED_LITERAL, "never closed");
  }

  @Test
  void tripleQuotesKeepBackslashesAndIndentation() {
    assertThat(values("\"\"\"a\\n\r\n  \"b\"$c\"\"\"\"")).containsExactly("a\\n\n  \"b\"", "\"");
    assertThat(pieces("\"\"\"${a +\n b}\"\"\"")).isEqualTo("\"\"\" ${ a + b } \"\"\"");
    rejects("a\n\"\"\"b\nc", "2:1", Problem.UNCLOSED_LITERAL, "never closed");
  }

  @Test
  void patternsKeepEveryBackslashButTheOneBeforeASlash() {
    assertThat(values("r/a\\/\\d\\\\/i r//")).containsExactly("a/\\d\\\\", "");
    assertThat(pieces("r/a/iU x r/b/ is")).isEqualTo("r/a/iU x r/b/ is");
    rejects("r/a/ig", "1:6", Problem.INVALID_LITERAL, "flag 'g'");
  }

  @Test
  void aPatternOpensAtEveryFreeR() {
    assertThat(kinds("bar/2 a.r/2 r / 2"))
        .isEqualTo("NAME SLASH NUMBER NAME DOT NAME SLASH NUMBER NAME SLASH NUMBER");
    assertThat(kinds("s =~ /* c */ /a/")).isEqualTo("NAME MATCH REGEX");
    rejects("x = r/2\ny = 4 / 2", "1:5", Problem.UNCLOSED_LITERAL, "pattern");
  }

  @Test
  void aPatternSpansLinesOnlyWithTheCommentsFlag() {
    assertThat(values("r/a\n b/x")).containsExactly("a\n b");
  }

  @Test
  void operatorsTakeTheLongestMatch() {
    assertThat(pieces("a?[0]?.b?:c ? [d]>>>=e-->0<..<f"))
        .isEqualTo("a ?[ 0 ] ?. b ?: c ? [ d ] >>>= e -- > 0 <..< f");
    assertThat(pieces("a !instanceof B !instanceofC")).isEqualTo("a !instanceof B ! instanceofC");
    assertThat(pieces("L<T>... T?... c?.5:1")).isEqualTo("L < T > ... T ? ... c ? .5 : 1");
  }

  @Test
  void typographyIsNamed() {
    rejects("a = “two words”", "1:5", Problem.UNEXPECTED_CHARACTER, "smart quote");
    rejects("a = ‘b", "1:5", Problem.UNEXPECTED_CHARACTER, "smart quote");
    rejects("a\u00A0\u00A0b", "1:2", Problem.UNEXPECTED_CHARACTER, "no-break space");
    rejects("a\u200Bb", "1:2", Problem.UNEXPECTED_CHARACTER, "zero width space");
    rejects("a – b", "1:3", Problem.UNEXPECTED_CHARACTER, "en dash");
  }

  @Test
  void aStrayCharacterIsTheLastErrorOnItsLine() {
    rejects("f($a and $b\")", "1:3", Problem.UNEXPECTED_CHARACTER, "'$'");
    assertThat(lex("$a\n$b").diagnostics()).hasSize(2);
  }

  @Test
  void aBinaryFileIsOneError() {
    rejects(
        "\u007FELF\u0002\0\0\u0001\n\\\u0003", "1:6", Problem.UNEXPECTED_CHARACTER, "not a text");
  }

  @Test
  void stringsNestWithoutRecursion() {
    int depth = 100_000;
    assertThat(code("\"${".repeat(depth) + "a" + "}\"".repeat(depth))).hasSize(4 * depth + 1);
  }
}
