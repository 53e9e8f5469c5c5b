package marcel.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import marcel.json.DynamicJson;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables, ¶ is a line break, → a tab, and · a space that must not be trimmed. */
class SyntaxTest {
  private final DynamicYaml yaml = DynamicYaml.getInstance();

  private static String text(String cell) {
    return cell.replace('¶', '\n').replace('→', '\t').replace('·', ' ');
  }

  private void assertReads(String cell, String json) throws IOException {
    assertThat(DynamicJson.getInstance().writeAsString(yaml.read(text(cell)))).isEqualTo(json);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
      a:¶- b¶-¶- - c¶  - d: 1¶    e:¶f: 2    ¦ {"a":["b",null,["c",{"d":1,"e":null}]],"f":2}
      ? a¶: - b¶? c¶? |¶ d¶: e: 1            ¦ {"a":["b"],"c":null,"d\\n":{"e":1}}
      : a                                    ¦ {"":"a"}
      &m¶&k a: &v¶  !!map¶  b: 1¶c: [*k, *v] ¦ {"a":{"b":1},"c":["a",{"b":1}]}
      a: &none¶b: !!str¶c: *none             ¦ {"a":null,"b":"","c":null}
      a : b  c # d¶"e" : f#g                 ¦ {"a":"b  c","e":"f#g"}
      a: one¶  - two¶¶  "3" ¶b: x            ¦ {"a":"one - two\\n\\"3\\"","b":"x"}
      -a: ?b¶:c: d:e                         ¦ {"-a":"?b",":c":"d:e"}
      host: &db:main alpha¶copy: *db:main    ¦ {"host":"alpha","copy":"alpha"}
      - &a.b/é*: 1¶- *a.b/é*:                ¦ [1,1]
      """)
  void readsBlocks(String text, String json) throws IOException {
    assertReads(text, json);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
      [http://shop.test/find?q=tea#top, a?] ¦ ["http://shop.test/find?q=tea#top","a?"]
      [::1, ?page, -v, a:b]                 ¦ ["::1","?page","-v","a:b"]
      {?page: :2, ? q : 3, r, s:, t:u}      ¦ {"?page":":2","q":3,"r":null,"s":null,"t:u":null}
      [a: 1, "b":2, ? c¶ d : 3, : 4, e:,]   ¦ [{"a":1},{"b":2},{"c d":3},{"":4},{"e":null}]
      {"a"::1, 'b' # why¶ :2, c¶ d¶ : 3}    ¦ {"a":":1","b":2,"c d":3}
      [!!str, &a , *a, &b¶ !!str 1, *b]     ¦ ["",null,null,"1","1"]
      [one¶¶ two, # why¶ three¶ %4]          ¦ ["one\\ntwo","three %4"]
      """)
  void readsBrackets(String text, String json) throws IOException {
    assertReads(text, json);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
      a:→1→# why¶b→:→[2,→3]→         ¦ {"a":1,"b":[2,3]}
      -→a¶- →-4¶-→&n→b               ¦ ["a",-4,"b"]
      →¶a: 1¶ →¶→# why¶b:¶ →c        ¦ {"a":1,"b":"c"}
      →{¶→"a": [¶→→1¶→]¶}            ¦ {"a":[1]}
      a: b→c¶ →d¶→¶ e                ¦ {"a":"b\\tc d\\ne"}
      a: [¶→¶ →1¶ ]                  ¦ {"a":[1]}
      %YAML→1.2¶---→a                ¦ "a"
      """)
  void readsTabsBetweenTokens(String text, String json) throws IOException {
    assertReads(text, json);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
      'it''s \\n ¶  a¶¶ b'               ¦ "it's \\\\n a\\nb"
      "\\/\\→\\x41\\u00e9\\U0001F600\\e" ¦ "/\\tAé😀\\u001B"
      "a \\¶  b\\¶¶ \\ c\\→¶ d"          ¦ "a b\\n c\\t d"
      - |¶ a¶  b¶¶ # c¶¶# d¶- e          ¦ ["a\\n b\\n\\n# c\\n","e"]
      - >¶¶ a¶ b¶¶ c¶  d¶ →e¶ f¶         ¦ ["\\na b\\nc\\n d\\n\\te\\nf\\n"]
      - |-¶ a¶¶- |+ # why¶ b¶¶- >¶¶- |+¶¶ ¦ ["a","b\\n\\n","","\\n"]
      - a: |-1¶    b¶  c: >2+¶     d¶    ¦ [{"a":" b","c":" d\\n"}]
      --- |¶a¶# b¶%c¶...¶                ¦ "a\\n# b\\n%c\\n"
      a: |¶ →¶b: 1                       ¦ {"a":"\\t\\n","b":1}
      a: |¶  b                           ¦ {"a":"b"}
      a: |¶  b¶····                      ¦ {"a":"b\\n  \\n"}
      a: >+¶··                           ¦ {"a":"\\n"}
      """)
  void readsQuotedAndBlockText(String text, String json) throws IOException {
    assertReads(text, json);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
      ...¶... # why¶a¶...¶...                      ¦ "a"
      %YAML 1.1 # why¶%OTHER x y¶--- a¶%b          ¦ "a %b"
      %TAG !y! tag:yaml.org,2002:¶--- !y!%73tr 1   ¦ "1"
      [!<tag:yaml.org,2002:int> "1", ! 2]          ¦ [1,"2"]
      ---a¶...b                                    ¦ "---a ...b"
      """)
  void readsMarkersAndDirectives(String text, String json) throws IOException {
    assertReads(text, json);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
      a: [¶1,¶b¶c¶]¶d: {¶e: 2¶}    ¦ {"a":[1,"b c"],"d":{"e":2}}
      a: "b¶c"                     ¦ {"a":"b c"}
      a: "b"#why¶c: [+, -]#why     ¦ {"a":"b","c":["+","-"]}
      a: &k b¶*k: {c:[1]}          ¦ {"a":"b","b":{"c":[1]}}
      a:¶|¶ b¶                     ¦ {"a":"b\\n"}
      """)
  void readsWhatOnlyOlderParsersAllow(String text, String json) throws IOException {
    assertReads(text, json);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
      a:¶→b: 1                 ¦ 2 ¦ 1 ¦ a tab cannot indent
      a:¶  b: 1¶  →c: 2        ¦ 3 ¦ 3 ¦ a tab cannot indent
      a:¶  b: "1"¶  →c: 2      ¦ 3 ¦ 3 ¦ a tab cannot indent
      -→- a                    ¦ 1 ¦ 3 ¦ a tab cannot indent
      -→a: 1                   ¦ 1 ¦ 4 ¦ a tab cannot indent
      a: [¶→1]                 ¦ 2 ¦ 1 ¦ a tab cannot indent
      a: |¶→¶b: 1              ¦ 2 ¦ 1 ¦ a tab cannot indent
      a:¶    b: 1¶  c: 2       ¦ 3 ¦ 3 ¦ indented further than the entries that start on line 1
      ·a: 1¶b: 2               ¦ 2 ¦ 1 ¦ belongs to nothing above it
      - a¶b: 1                 ¦ 2 ¦ 1 ¦ belongs to nothing above it
      a: 1¶- b                 ¦ 2 ¦ 1 ¦ expected a key, not a list's entry
      a: 1¶b                   ¦ 2 ¦ 1 ¦ expected a key here
      a: 1¶&x¶b: 2             ¦ 2 ¦ 1 ¦ expected a key here
      a: - b                   ¦ 1 ¦ 4 ¦ start a new line
      --- a: 1                 ¦ 1 ¦ 6 ¦ start a new line
      &x - a                   ¦ 1 ¦ 4 ¦ start a new line after the anchor
      "a¶b": 1                 ¦ 2 ¦ 3 ¦ continues the value that starts on line 1
      a: "b" c                 ¦ 1 ¦ 8 ¦ more follows
      a: b # why¶  c           ¦ 2 ¦ 3 ¦ indented further
      a: @b                    ¦ 1 ¦ 4 ¦ needs quotes
      [a, %b]                  ¦ 1 ¦ 5 ¦ needs quotes
      a: [1, 2¶                ¦ 1 ¦ 4 ¦ never closed
      [a¶---¶]                 ¦ 1 ¦ 1 ¦ never closed
      [a,, b]                  ¦ 1 ¦ 4 ¦ expected a value
      {"a" "b"}                ¦ 1 ¦ 6 ¦ expected ',' or '}'
      [a¶ : 1]                 ¦ 2 ¦ 2 ¦ mapping values are not allowed
      a: {b¶: 1}               ¦ 2 ¦ 1 ¦ mapping values are not allowed
      a: 'b¶...¶'              ¦ 1 ¦ 4 ¦ never closed
      "C:\\dir"                ¦ 1 ¦ 4 ¦ starts no escape
      "\\u12"                  ¦ 1 ¦ 2 ¦ 4 hexadecimal digits
      "\\UFFFFFFFF"            ¦ 1 ¦ 2 ¦ beyond Unicode
      a: |0¶ b                 ¦ 1 ¦ 5 ¦ a digit from 1 to 9
      a: > b                   ¦ 1 ¦ 6 ¦ starts on the next line
      a: |¶···¶ b              ¦ 3 ¦ 2 ¦ indented further
      &a &b c                  ¦ 1 ¦ 4 ¦ two anchors
      !!str¶!!str c            ¦ 2 ¦ 1 ¦ two tags
      [&a b, &c *a]            ¦ 1 ¦ 11 ¦ an alias cannot have
      &a[1]                    ¦ 1 ¦ 3 ¦ expected a space
      a: * b                   ¦ 1 ¦ 4 ¦ expected a name
      !e!x a                   ¦ 1 ¦ 1 ¦ no %TAG directive
      !<java.io.File> a        ¦ 1 ¦ 1 ¦ cannot name a class
      %TAG !! java.io.¶--- !!str a ¦ 2 ¦ 5 ¦ cannot name a class
      %YAML 2.0¶---            ¦ 1 ¦ 1 ¦ expected a version
      %YAML 1.2¶%YAML 1.2¶---  ¦ 2 ¦ 1 ¦ is repeated
      %YAML 1.2 x¶---          ¦ 1 ¦ 11 ¦ only a comment
      %YAML 1.2¶a: 1           ¦ 2 ¦ 1 ¦ expected '---'
      a¶... b                  ¦ 2 ¦ 5 ¦ only a comment
      """)
  void refusesWithThePlaceAndTheReason(String text, int line, int column, String reason) {
    assertThatIOException()
        .isThrownBy(() -> yaml.read(text(text)))
        .withMessageStartingWith("line " + line + ", column " + column + ": ")
        .withMessageContaining(reason);
  }

  @Test
  void aLongKeyNeedsAQuestionMark() throws IOException {
    String key = "k".repeat(1025);
    assertThatIOException().isThrownBy(() -> yaml.read(key + ": 1")).withMessageContaining("1024");
    assertThat(yaml.read("? " + key + "\n: 1").asMap()).containsOnlyKeys(key);
  }

  @Test
  void aHugeWordIsRead() throws IOException {
    String word = "w".repeat(5_000_000);
    for (String form : List.of("%s", "\"%s\"", "|-\n %s")) {
      assertThat(yaml.read("a: " + form.formatted(word)).getAt("a").asString())
          .hasSize(word.length());
    }
  }

  @Test
  void everyKindOfNestingHasTheLimit() throws IOException {
    for (String opener : List.of("- ", "? ", "[", "{a: ", "[a: ", "{")) {
      assertThatIOException()
          .isThrownBy(() -> yaml.read(opener.repeat(100_000)))
          .withMessageContaining("limit of 1000");
    }
    StringBuilder stairs = new StringBuilder();
    for (int level = 0; level < 1000; level++) {
      stairs.append(" ".repeat(level)).append("a:\n");
    }
    assertThat(yaml.read(stairs.toString()).size()).isEqualTo(1);
    assertThatIOException()
        .isThrownBy(() -> yaml.read(stairs + " ".repeat(1000) + "a:"))
        .withMessageStartingWith("line 1001, column 1001: nesting");
  }

  @Test
  void anyTextIsReadOrRefusedWithAPlace() {
    Random random = new Random(1);
    String alphabet = "a1-?:,[]{}#&*!<|>'\"%\\.   \n\n\t\uFEFF";
    for (int round = 0; round < 20_000; round++) {
      StringBuilder text = new StringBuilder();
      random
          .ints(1 + round % 12, 0, alphabet.length())
          .forEach(at -> text.append(alphabet.charAt(at)));
      try {
        yaml.readAll(text.toString());
      } catch (IOException e) {
        assertThat(e).as("%s", text).hasMessageStartingWith("line ");
      }
    }
  }
}
