package marcel.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import marcel.lexer.Diagnosed;
import marcel.lexer.Diagnostic;
import marcel.lexer.Lexer;
import marcel.lexer.Source;
import marcel.lexer.Span;
import marcel.lexer.Token;
import marcel.parser.Cst;
import marcel.parser.Parser;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** What the lexer and the parser promise for any text at all. */
class SyntaxTest {
  private static final String SEED = "1";

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.oneOf(Texts.noise(), Texts.soup(), Texts.mutants());
  }

  @Example
  void theProgramsThatAreMutatedAreValid() {
    for (String program : Texts.programs()) {
      assertThat(Parser.parse(source(program)).diagnostics()).map(Diagnostic::render).isEmpty();
    }
  }

  @Property(seed = SEED)
  void tokensGiveBackTheText(@ForAll("texts") String text) {
    int covered = 0;
    for (Token token : Lexer.lex(source(text)).artifact().all()) {
      assertThat(token.span().start()).isEqualTo(covered);
      assertThat(token.span().length()).isPositive();
      covered = token.span().end();
    }
    assertThat(covered).isEqualTo(text.length());
  }

  @Property(seed = SEED)
  void anyTextGivesASoundTree(@ForAll("texts") String text) {
    assertSound(Parser.parse(source(text)), text);
  }

  @Example
  void everyBeginningOfALoopWithSeveralVariablesGivesASoundTree() {
    String loop = "for(final int i, j = 2; i < j; i++) f()";
    for (String whole : List.of(loop, loop.replace("final ", ""))) {
      for (int end = 0; end <= whole.length(); end++) {
        anyTextGivesASoundTree(whole.substring(0, end));
      }
    }
  }

  @Property(seed = SEED, tries = 1000)
  void anyFragmentGivesASoundTree(@ForAll("texts") String text) {
    assertSound(Parser.parseExpression(source(text)), text);
    assertSound(Parser.parseStatement(source(text)), text);
    assertSound(Parser.parseMember(source(text)), text);
  }

  @Property(seed = SEED, tries = 1000)
  void everyErrorRendersWithoutControlCharacters(@ForAll("texts") String text) {
    for (Diagnostic error : Parser.parse(source(text)).diagnostics()) {
      assertThat(error.span().end()).isLessThanOrEqualTo(text.length());
      assertThat(error.render()).startsWith("fuzz.mcl:").doesNotContainPattern("[\\p{Cc}&&[^\n]]");
    }
  }

  @Property(seed = SEED, tries = 1000)
  void theKindOfLineBreakChangesNoError(@ForAll("texts") String text) {
    String unix = text.replace("\r", "");
    assertThat(errorLines(unix.replace("\n", "\r\n"))).isEqualTo(errorLines(unix));
    assertThat(errorLines(unix.replace("\n", "\r"))).isEqualTo(errorLines(unix));
  }

  private static List<Integer> errorLines(String text) {
    return Parser.parse(source(text)).diagnostics().stream().map(Diagnostic::line).toList();
  }

  private static void assertSound(Diagnosed<? extends Cst> parsed, String text) {
    assertSound(parsed.artifact(), new Span(0, text.length()), parsed.hasErrors());
  }

  /** Spans nest; and later stages are silent about a broken node, so it must have its error. */
  private static void assertSound(Cst node, Span parent, boolean hasErrors) {
    assertThat(parent.to(node.span())).as(node::toString).isEqualTo(parent);
    if (node instanceof Cst.Invalid || (node instanceof Cst.Name name && name.isMissing())) {
      assertThat(hasErrors).as("an error for %s", node).isTrue();
    }
    for (Cst child : node.children()) {
      assertSound(child, node.span(), hasErrors);
    }
  }

  private static Source source(String text) {
    return Source.of("fuzz.mcl", text);
  }
}
