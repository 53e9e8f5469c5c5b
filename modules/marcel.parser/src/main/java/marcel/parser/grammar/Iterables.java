package marcel.parser.grammar;

import static marcel.parser.tokens.TokenTable.NONE;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.TokenKind;
import marcel.parser.Cst;
import marcel.parser.tokens.Precedence;
import org.jspecify.annotations.Nullable;

/** List and map literals, and the operations on iterables with their chains. */
final class Iterables extends Rules {
  /** The bracket of the list whose element is being read. */
  private int openList = NONE;

  Iterables(Grammar grammar) {
    super(grammar);
  }

  /** Whether the token stands directly in a list, where it could start an element with no comma. */
  boolean isInList(int index) {
    return openList != NONE && tokens.enclosing(index) == openList;
  }

  /** Whatever starts with a bracket. */
  Cst.Expression bracketed() {
    int open = here();
    if (tokens.kind(open + 1) == TokenKind.FOR && !ahead.isLabel(open + 1, TokenKind.COLON)) {
      return withSource(comprehension());
    }
    cursor.advance();
    if (cursor.accept(TokenKind.COLON)) {
      cursor.close(open);
      return new Cst.MapLiteral(List.of(), cursor.spanFrom(open));
    }
    List<Cst.Expression> elements = new ArrayList<>();
    while (cursor.inList(open)) {
      int start = here();
      int outer = openList;
      openList = open;
      Cst.Expression element = elements.isEmpty() ? key() : grammar.expressions.expression();
      openList = outer;
      if (elements.isEmpty() && cursor.at(TokenKind.COLON)) {
        return map(open, entry(start, element));
      }
      elements.add(element);
      if (!cursor.accept(TokenKind.COMMA) && !ahead.startsExpression(here())) {
        break;
      }
    }
    cursor.close(open);
    return new Cst.ListLiteral(elements, cursor.spanFrom(open));
  }

  private Cst.Expression map(int open, Cst.MapEntry first) {
    List<Cst.MapEntry> entries = new ArrayList<>();
    entries.add(first);
    while (cursor.accept(TokenKind.COMMA) && cursor.inList(open)) {
      entries.add(entry(here(), key()));
    }
    cursor.close(open);
    return new Cst.MapLiteral(entries, cursor.spanFrom(open));
  }

  private Cst.Expression key() {
    if (!ahead.isLabel(here(), TokenKind.COLON)) {
      return grammar.expressions.expression();
    }
    Cst.Name label = word();
    return new Cst.Identifier(label.text(), label.span());
  }

  private Cst.MapEntry entry(int start, Cst.Expression key) {
    cursor.expect(TokenKind.COLON);
    return new Cst.MapEntry(key, grammar.expressions.expression(), cursor.spanFrom(start));
  }

  /** The operation after a {@code >>}. */
  Cst.Expression chain(int start, Cst.Expression source) {
    boolean isNegated = cursor.accept(TokenKind.BANG);
    Cst.Operation operation = cursor.at(TokenKind.WHEN) ? search() : comprehension();
    boolean goesOn =
        cursor.at(TokenKind.DOT)
            || cursor.at(TokenKind.SAFE_DOT)
            || Operators.precedence(cursor.kind()).isTighterThan(Precedence.SHIFT);
    if (goesOn && !tokens.mustStartStatement(here())) {
      cursor.fail(
          "this would apply to the last operation alone, which has no 'in'",
          help("put the whole chain in parentheses"));
    }
    return new Cst.Chain(source, isNegated, operation, cursor.spanFrom(start));
  }

  /** {@code when T x in items -> test}, outside a chain. */
  Cst.Expression standaloneSearch() {
    return withSource(search());
  }

  private Cst.Expression withSource(Cst.Operation operation) {
    if (operation.source() != null) {
      return operation;
    }
    cursor.report(
        operation.variable().span(),
        "this operation needs 'in' and its source",
        help("only an operation right after '>>' may leave them out"));
    return new Cst.Invalid(operation.span());
  }

  private Cst.Operation comprehension() {
    int open = here();
    cursor.moveTo(open + 2);
    Cst.Variable variable = grammar.variables.elementVariable();
    Cst.Expression source = after(TokenKind.IN);
    Cst.Expression mapping = after(TokenKind.ARROW);
    Cst.Expression filter = after(TokenKind.IF);
    if (mapping == null && filter == null) {
      cursor.expected(source == null ? "'in'" : "'->' or 'if'");
    }
    cursor.close(open);
    return new Cst.Comprehension(variable, source, mapping, filter, cursor.spanFrom(open));
  }

  private Cst.Operation search() {
    int start = here();
    cursor.advance();
    Cst.Variable variable = grammar.variables.elementVariable();
    Cst.Expression source = after(TokenKind.IN);
    Cst.SearchKind kind = Cst.SearchKind.FIND;
    if (cursor.accept(TokenKind.ANY_ARROW)) {
      kind = Cst.SearchKind.ANY;
    } else if (cursor.accept(TokenKind.ALL_ARROW)) {
      kind = Cst.SearchKind.ALL;
    } else if (!cursor.accept(TokenKind.ARROW)) {
      cursor.expected(source == null ? "'in'" : "'->', '|>' or '&>'");
    }
    Cst.Expression predicate = grammar.expressions.expression();
    return new Cst.Search(kind, variable, source, predicate, cursor.spanFrom(start));
  }

  private Cst.@Nullable Expression after(TokenKind sign) {
    return cursor.accept(sign) ? grammar.expressions.expression() : null;
  }
}
