package marcel.tooling;

import java.util.List;
import marcel.lexer.Diagnosed;
import marcel.lexer.Lexer;
import marcel.lexer.Source;
import marcel.parser.Cst;
import marcel.parser.Parser;
import marcel.parser.Printer;
import marcel.tooling.format.FormattedText;

/** Gives source text the one style. It changes only white space, and never a file's meaning. */
public final class Formatter {
  private Formatter() {}

  /** {@return the formatted text; or the same text and its syntax errors, if it has any} */
  public static Diagnosed<String> format(Source source) {
    Diagnosed<Cst.File> before = Parser.parse(source);
    if (before.hasErrors()) {
      return new Diagnosed<>(source.text(), before.diagnostics());
    }
    String text = FormattedText.of(Lexer.lex(source).artifact(), before.artifact());
    // White space can carry meaning, and the result replaces someone's file.
    Diagnosed<Cst.File> after = Parser.parse(Source.of(source.name(), text));
    if (after.hasErrors()
        || !Printer.print(after.artifact()).equals(Printer.print(before.artifact()))) {
      throw new IllegalStateException("formatting would change the meaning of " + source.name());
    }
    return new Diagnosed<>(text, List.of());
  }
}
