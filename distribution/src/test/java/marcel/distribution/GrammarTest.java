package marcel.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import marcel.lexer.Diagnosed;
import marcel.lexer.Lexer;
import marcel.lexer.Source;
import marcel.lexer.Token;
import marcel.lexer.Tokens;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The TextMate grammar, run by VS Code's own engine, must see the tokens that the lexer sees. */
class GrammarTest {
  private static final Path TEST = Checkout.ROOT.resolve("editors/test");

  /** Names to the lexer, which the grammar may colour as keywords by what follows them. */
  private static final Set<String> SOFT_KEYWORDS =
      Set.of(
          "abstract",
          "assert",
          "boolean",
          "enum",
          "interface",
          "list",
          "override",
          "sealed",
          "set",
          "synchronized",
          "transient",
          "volatile");

  @Test
  void agreesWithTheLexer(@TempDir Path folder) throws Exception {
    assumeTrue(
        Files.isDirectory(TEST.resolve("node_modules")) || System.getenv("CI") != null,
        "needs 'npm ci --prefix editors/test'");
    List<Path> files = new ArrayList<>(List.of(TEST.resolve("corners.mcl")));
    try (Stream<Path> examples = Files.walk(Checkout.ROOT.resolve("examples"))) {
      examples.filter(file -> file.toString().endsWith(".mcl")).forEach(files::add);
    }
    String[] arguments =
        Stream.concat(Stream.of(TEST.resolve("scopes.js")), files.stream())
            .map(Path::toString)
            .toArray(String[]::new);
    User.Outcome node = new User(folder.resolve("home")).run(Path.of("node"), arguments);
    assertThat(node.err()).isEmpty();
    List<String> lines = node.out().lines().toList();
    assertThat(lines).hasSameSizeAs(files).hasSizeGreaterThan(5);

    List<String> disagreements = new ArrayList<>();
    for (int i = 0; i < files.size(); i++) {
      compare(
          Source.of(files.get(i).toString(), Files.readString(files.get(i))),
          lines.get(i),
          disagreements);
    }
    assertThat(disagreements).isEmpty();
  }

  private static void compare(Source source, String kinds, List<String> disagreements) {
    Diagnosed<Tokens> lexed = Lexer.lex(source);
    assertThat(lexed.diagnostics()).isEmpty();
    assertThat(kinds).hasSameSizeAs(source.text());
    for (Token token : lexed.artifact().all()) {
      String text = source.text(token.span());
      String seen = kinds.substring(token.span().start(), token.span().end());
      String wanted =
          text.replaceAll("[\r\n]", "\n")
              .chars()
              .mapToObj(c -> c == '\n' ? " " : letterOf(token))
              .collect(Collectors.joining());
      if (!seen.equals(wanted) && !(SOFT_KEYWORDS.contains(text) && seen.matches("k+"))) {
        disagreements.add(
            "%s:%d: %s is '%s', not '%s'"
                .formatted(
                    source.fileName(), source.line(token.span().start()), text, seen, wanted));
      }
    }
  }

  private static String letterOf(Token token) {
    return switch (token.kind().category()) {
      case SPACE -> " ";
      case COMMENT -> "c";
      case NAME -> "n";
      case KEYWORD -> "k";
      case NUMBER -> "d";
      case STRING -> "s";
      case INTERPOLATION -> "i";
      case PUNCTUATION -> "p";
      case OPERATOR -> "o";
      case ERROR -> "!";
    };
  }
}
