package marcel.parser;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import marcel.lexer.Diagnosed;
import marcel.lexer.Diagnostic;
import marcel.lexer.Lexer;
import marcel.lexer.Source;
import marcel.lexer.Tokens;
import marcel.lexer.stack.DeepStack;
import marcel.parser.grammar.Grammar;

/**
 * Builds syntax trees.
 *
 * {@snippet :
 * Diagnosed<Cst.File> parsed = Parser.parse(Source.of("hello.mcl", "println 'hello'"));
 * parsed.diagnostics().forEach(error -> System.err.println(error.render()));
 * parsed.artifact().items().forEach(System.out::println);
 * }
 *
 * <p>Any text gives a tree, in time linear in its length. After a mistake the parser resumes at the
 * next statement, branch or member; it reports at most one error on a line.
 *
 * <p>In a <em>fragment</em>, which is text that a transformation quotes, a hole {@code #name} may
 * stand for an expression, statement, name, type, member or parameter.
 *
 * <p>Constructs may nest 5,000 deep, and 20,000 deep if each link of a chain such as {@code a + b +
 * c}, {@code a.b().c()} or {@code else if} is counted. Anything deeper is an error and is left out
 * of the tree, so a pass may recurse on whatever it is given.
 */
public final class Parser {
  private Parser() {}

  /**
   * {@return the tree of a file, with the parser's findings alone}
   *
   * @param tokens the lexer's output
   */
  public static Diagnosed<Cst.File> parse(Tokens tokens) {
    return DeepStack.run(() -> Grammar.file(tokens));
  }

  /**
   * {@return the tree of a file, with the lexer's and the parser's findings in source order}
   *
   * @param source the text of the file
   */
  public static Diagnosed<Cst.File> parse(Source source) {
    Diagnosed<Tokens> lexed = Lexer.lex(source);
    return merge(lexed, parse(lexed.artifact()));
  }

  /**
   * {@return the one expression that {@code fragment} holds; {@code #name} is a hole}
   *
   * @param fragment the quoted text
   */
  public static Diagnosed<Cst.Expression> parseExpression(Source fragment) {
    Diagnosed<Tokens> lexed = Lexer.lex(fragment);
    return merge(lexed, DeepStack.run(() -> Grammar.expression(lexed.artifact())));
  }

  /**
   * {@return the one statement that {@code fragment} holds; {@code #name} is a hole}
   *
   * @param fragment the quoted text
   */
  public static Diagnosed<Cst.Statement> parseStatement(Source fragment) {
    Diagnosed<Tokens> lexed = Lexer.lex(fragment);
    return merge(lexed, DeepStack.run(() -> Grammar.statement(lexed.artifact())));
  }

  /**
   * {@return the one member that {@code fragment} holds; {@code #name} is a hole}
   *
   * @param fragment the quoted text
   */
  public static Diagnosed<Cst.Member> parseMember(Source fragment) {
    Diagnosed<Tokens> lexed = Lexer.lex(fragment);
    return merge(lexed, DeepStack.run(() -> Grammar.member(lexed.artifact())));
  }

  private static <T> Diagnosed<T> merge(Diagnosed<Tokens> lexed, Diagnosed<T> parsed) {
    if (lexed.diagnostics().isEmpty()) {
      return parsed;
    }
    List<Diagnostic> all = new ArrayList<>(lexed.diagnostics());
    all.addAll(parsed.diagnostics());
    all.sort(Comparator.comparingInt(diagnostic -> diagnostic.span().start()));
    return new Diagnosed<>(parsed.artifact(), all);
  }
}
