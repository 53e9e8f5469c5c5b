package marcel.parser.grammar;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Span;
import marcel.lexer.TokenKind;
import marcel.parser.Cst;
import org.jspecify.annotations.Nullable;

/** A file: its package, dumbbells and imports, then members and statements. */
final class Files extends Rules {
  private Cst.@Nullable QualifiedName packageName;
  private final List<Cst.Dumbbell> dumbbells = new ArrayList<>();
  private final List<Cst.Import> imports = new ArrayList<>();
  private final List<Cst.Item> items = new ArrayList<>();
  private boolean followsCode;

  Files(Grammar grammar) {
    super(grammar);
  }

  Cst.File file() {
    while (!cursor.at(TokenKind.END)) {
      switch (cursor.kind()) {
        case SEMICOLON -> cursor.advance();
        case PACKAGE, DUMBBELL, IMPORT -> headerLine();
        default -> item();
      }
    }
    Span whole = new Span(0, tokens.source().text().length());
    return new Cst.File(tokens.source(), packageName, dumbbells, imports, items, whole);
  }

  private void item() {
    Cst.Item item =
        grammar.members.startsMember() ? grammar.members.member() : grammar.statements.inSequence();
    items.add(item);
    followsCode |= !(item instanceof Cst.Invalid);
  }

  /** A misplaced line is reported but kept, so the names that it brings stay known. */
  private void headerLine() {
    int outer = cursor.beginStatement();
    switch (cursor.kind()) {
      case PACKAGE -> packageLine();
      case DUMBBELL -> dumbbell();
      default -> importLine();
    }
    // Of several lines that are misplaced together, only the first is reported.
    followsCode = false;
    grammar.statements.end();
    if (cursor.failed()) {
      cursor.skipStatement();
    }
    cursor.endStatement(outer);
  }

  private void packageLine() {
    Span keyword = cursor.advance();
    if (packageName != null || followsCode || !dumbbells.isEmpty() || !imports.isEmpty()) {
      cursor.report(keyword, "'package' must be the first line of code, and comes only once");
    }
    Cst.QualifiedName name = dottedName();
    if (packageName == null && !name.last().isMissing()) {
      packageName = name;
    }
  }

  private void dumbbell() {
    int start = here();
    Span keyword = cursor.advance();
    if (followsCode || !imports.isEmpty()) {
      cursor.report(keyword, "'dumbbell' must come before the imports and all other code");
    }
    if (!cursor.at(TokenKind.STRING)
        && !cursor.at(TokenKind.TEMPLATE_START)
        && !cursor.at(TokenKind.MALFORMED)) {
      cursor.expected("a string such as 'group:artifact:version'");
      return;
    }
    Cst.Expression coordinate = grammar.literals.literal();
    if (coordinate instanceof Cst.Literal literal && literal.value() instanceof String text) {
      dumbbells.add(new Cst.Dumbbell(text, cursor.spanFrom(start)));
    } else if (coordinate instanceof Cst.Template) {
      cursor.report(coordinate.span(), "a dumbbell's coordinate cannot interpolate");
    }
  }

  private void importLine() {
    int start = here();
    Span keyword = cursor.advance();
    if (followsCode) {
      cursor.report(keyword, "an import must come before all declarations and statements");
    }
    boolean mayHaveKind = tokens.kind(here() + 1) != TokenKind.DOT;
    boolean isStatic = mayHaveKind && cursor.accept(TokenKind.STATIC);
    boolean isExtension = mayHaveKind && !isStatic && cursor.accept(TokenKind.EXTENSION);
    Cst.QualifiedName name = dottedName();
    Cst.ImportKind kind = isStatic ? Cst.ImportKind.STATIC : Cst.ImportKind.TYPE;
    Cst.Name alias = null;
    if (isExtension) {
      kind = Cst.ImportKind.EXTENSION;
    } else if (cursor.accept(TokenKind.DOT)) {
      cursor.expect(TokenKind.STAR);
      kind = isStatic ? Cst.ImportKind.STATIC_WILDCARD : Cst.ImportKind.WILDCARD;
    } else if (!isStatic && cursor.accept(TokenKind.AS)) {
      alias = declaredName();
    }
    if (!name.last().isMissing() || name.parts().size() > 1) {
      imports.add(new Cst.Import(kind, name, alias, cursor.spanFrom(start)));
    }
  }

  private boolean atNextStatement() {
    boolean isLastPart = cursor.at(TokenKind.NAME) && grammar.statements.endsAt(here() + 1);
    return cursor.isOutdented(here()) && !isLastPart;
  }

  /** Stops before a final {@code .*}. */
  private Cst.QualifiedName dottedName() {
    int start = here();
    List<Cst.Name> parts = new ArrayList<>();
    do {
      if (tokens.isNameOrKeyword(here()) && !atNextStatement()) {
        parts.add(word());
      } else {
        cursor.expected("a name");
        parts.add(missingName());
      }
    } while (tokens.kind(here() + 1) != TokenKind.STAR && cursor.accept(TokenKind.DOT));
    return new Cst.QualifiedName(parts, cursor.spanFrom(start));
  }
}
