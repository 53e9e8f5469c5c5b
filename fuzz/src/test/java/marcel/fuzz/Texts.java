package marcel.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import marcel.lexer.Lexer;
import marcel.lexer.Source;
import marcel.lexer.TokenKind;
import marcel.lexer.Tokens;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;

/** Generates text, from noise to programs with a single slip. */
final class Texts {
  private static final List<String> PIECES =
      List.of(
          "a",
          "B",
          "_",
          "r",
          "enum",
          "interface",
          "override",
          "abstract",
          "sealed",
          "volatile",
          "synchronized",
          "assert",
          "case",
          "val",
          "1",
          "2.5",
          "0x",
          "2147483648",
          "'s'",
          "`c`",
          "r/a/",
          "\"",
          "\"\"\"",
          "'",
          "'''",
          "`",
          "${",
          "$a",
          "\\",
          "//",
          "/*",
          "*/",
          "#a",
          "“",
          "\n",
          "\n",
          "\n  ",
          "\r\n",
          "\t");

  private enum Change {
    DELETE,
    DOUBLE,
    SWAP,
    REPLACE,
    INSERT,
    TRUNCATE
  }

  private record Edit(Change change, int place, String word) {
    void applyTo(List<String> tokens) {
      if (tokens.isEmpty()) {
        return;
      }
      int index = place % tokens.size();
      switch (change) {
        case DELETE -> tokens.remove(index);
        case DOUBLE -> tokens.add(index, tokens.get(index));
        case SWAP -> Collections.swap(tokens, index, (index + 2) % tokens.size());
        case REPLACE -> tokens.set(index, word);
        case INSERT -> tokens.add(index, " " + word + " ");
        case TRUNCATE -> tokens.subList(index, tokens.size()).clear();
      }
    }
  }

  private Texts() {}

  /** Valid programs that between them use the whole grammar. */
  static List<String> programs() {
    return List.of(
        resource("declarations.mcl"), resource("statements.mcl"), resource("patterns.mcl"));
  }

  /** Any characters, lone surrogates included, and dense runs of those that the lexer acts on. */
  static Arbitrary<String> noise() {
    return Arbitraries.oneOf(
        Arbitraries.integers()
            .between(0, Character.MAX_VALUE)
            .map(unit -> String.valueOf((char) unit.intValue()))
            .list()
            .ofMaxSize(60)
            .map(units -> String.join("", units)),
        Arbitraries.strings().withChars("\"'`\\${}/*r01._xefpul#!=~<> \n\r").ofMaxLength(60));
  }

  /** Tokens and halves of tokens in any order. */
  static Arbitrary<String> soup() {
    return Combinators.combine(word(), Arbitraries.of(" ", " ", ""))
        .as(String::concat)
        .list()
        .ofMaxSize(40)
        .map(words -> String.join("", words));
  }

  /** Valid programs after a few edits to their tokens. */
  static Arbitrary<String> mutants() {
    Arbitrary<Integer> places =
        Arbitraries.integers().between(0, 9_999).withDistribution(RandomDistribution.uniform());
    Arbitrary<Edit> edit =
        Combinators.combine(Arbitraries.of(Change.class), places, word()).as(Edit::new);
    List<List<String>> programs = programs().stream().map(Texts::split).toList();
    return Combinators.combine(Arbitraries.of(programs), edit.list().ofMinSize(1).ofMaxSize(4))
        .as(Texts::mutate);
  }

  private static String mutate(List<String> program, List<Edit> edits) {
    List<String> tokens = new ArrayList<>(program);
    edits.forEach(edit -> edit.applyTo(tokens));
    return String.join("", tokens);
  }

  private static Arbitrary<String> word() {
    Stream<String> spellings =
        Arrays.stream(TokenKind.values()).map(TokenKind::spelling).filter(word -> !word.isEmpty());
    return Arbitraries.oneOf(
        Arbitraries.of(spellings.toList()),
        Arbitraries.of(PIECES),
        Arbitraries.of("(", ")", "{", "}", "[", "]", ",", ".", "=", "->", "a", "B", "\n"));
  }

  private static List<String> split(String program) {
    Tokens tokens = Lexer.lex(Source.of("program.mcl", program)).artifact();
    return tokens.all().stream().map(tokens::text).toList();
  }

  private static String resource(String name) {
    try (InputStream in = Texts.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
