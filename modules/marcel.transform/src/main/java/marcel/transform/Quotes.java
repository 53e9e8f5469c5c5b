package marcel.transform;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import marcel.lexer.Diagnosed;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.Analysis;
import marcel.semantic.Checker;
import marcel.semantic.Fragment;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.MethodDefinition;
import marcel.semantic.symbol.Type;
import marcel.transform.quote.Quote;
import marcel.transform.quote.SyntaxTreeValidator;

/**
 * The quotes of a {@link Site}, for a stage of one's own in a {@link Pipeline}. Each method throws
 * {@link IllegalArgumentException} if its text does not parse, or a hole has no fitting value.
 *
 * {@snippet :
 * Cst.Statement traced =
 *     Quotes.at(body.span())
 *         .statement("{ println(#text); #body }", Map.of("text", "entering", "body", body));
 * }
 */
public final class Quotes {
  private final Span span;

  private Quotes(Span span) {
    this.span = span;
  }

  /**
   * {@return quotes whose nodes stand at one place}
   *
   * @param span what causes the code; errors in it and its lines in stack traces are shown there
   */
  public static Quotes at(Span span) {
    return new Quotes(Objects.requireNonNull(span, "span"));
  }

  /**
   * {@return a name that no source can write} The same hint at the same place gives the same name.
   *
   * @param hint letters and digits that tell a reader what the name is for
   */
  public Cst.Name freshName(String hint) {
    SyntaxTreeValidator.requireHint(hint);
    return new Cst.Name("$" + hint + "$" + span.start() + "$" + span.end(), span);
  }

  /**
   * {@return the class, field, function or constructor that a quote holds}
   *
   * @param quote Marcel text
   * @param holes the value of each hole, by its name without {@code #}
   */
  public Cst.Member member(String quote, Map<String, ?> holes) {
    return Quote.parse(Quote.Kind.MEMBER, quote).fill(Cst.Member.class, holes, () -> span);
  }

  /**
   * {@return the statement that a quote holds} Several statements go in braces.
   *
   * @param quote Marcel text
   * @param holes the value of each hole, by its name without {@code #}
   */
  public Cst.Statement statement(String quote, Map<String, ?> holes) {
    return Quote.parse(Quote.Kind.STATEMENT, quote).fill(Cst.Statement.class, holes, () -> span);
  }

  /**
   * {@return the expression that a quote holds}
   *
   * @param quote Marcel text
   * @param holes the value of each hole, by its name without {@code #}
   */
  public Cst.Expression expression(String quote, Map<String, ?> holes) {
    return Quote.parse(Quote.Kind.EXPRESSION, quote).fill(Cst.Expression.class, holes, () -> span);
  }

  /**
   * {@return the typed tree of a quoted statement, with its errors} It is checked as by {@link
   * TypedSite#code}.
   *
   * @param analysis the checked program
   * @param method the method that the code is for
   * @param type what the statement's value is converted to; {@code void} to drop it
   * @param quote Marcel text
   * @param holes the value of each hole, which here may also be one typed {@link Expression}
   */
  public Diagnosed<Expression> code(
      Analysis analysis, MethodDefinition method, Type type, String quote, Map<String, ?> holes) {
    return Checker.check(
        analysis, new Fragment(statement(quote, holes), typedAmong(holes), method, type));
  }

  static Map<String, Expression> typedAmong(Map<String, ?> holes) {
    Map<String, Expression> typed = new HashMap<>();
    for (Map.Entry<String, ?> hole : holes.entrySet()) {
      if (hole.getValue() instanceof Expression node) {
        typed.put(hole.getKey(), node);
      }
    }
    return typed;
  }
}
