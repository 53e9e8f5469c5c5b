package marcel.tooling.format;

import java.util.BitSet;
import java.util.List;
import marcel.lexer.Lexer;
import marcel.lexer.Source;
import marcel.lexer.Span;
import marcel.lexer.Token;
import marcel.lexer.TokenKind;
import marcel.parser.Cst;
import marcel.parser.reading.AssertReading;
import marcel.parser.reading.BlockReading;
import marcel.parser.reading.PatternReading;

/** Whether two pieces on one line have a space between them. They do unless a rule here says no. */
final class Spacing {
  private final Pieces pieces;
  private final Source source;
  private final BitSet touchesPrevious = new BitSet();
  private final BitSet continuesType = new BitSet();
  private final BitSet standsApart = new BitSet();
  private final BitSet keepsGap = new BitSet();

  Spacing(Pieces pieces, Source source) {
    this.pieces = pieces;
    this.source = source;
  }

  /** Notes what one node of the tree says about its own tokens. */
  void note(Cst node) {
    if (node instanceof Cst.GenericResult generic) {
      noteType(pieces.firstOf(node.span()), closerOf(generic.parameters()));
    } else if (node instanceof Cst.ClassDeclaration type && !type.typeParameters().isEmpty()) {
      noteType(pieces.lastOf(type.name().span()), closerOf(type.typeParameters()));
    } else if (node instanceof Cst.Type) {
      noteType(pieces.firstOf(node.span()), pieces.lastOf(node.span()));
    } else if (node instanceof Cst.Call call && call.cast() != null) {
      int less = after(call.name());
      int last = pieces.lastOf(call.cast().span());
      // In f<List<T>>(x), one token closes both.
      int next = pieces.codeAfter(last);
      noteType(less - 1, pieces.kind(next) == TokenKind.LEFT_PAREN ? next : pieces.codeAfter(next));
    } else if (node instanceof Cst.Call call && BlockReading.asSynchronized(call) != null) {
      standsApart.set(after(call.name()));
    } else if (node instanceof Cst.Branch branch) {
      notePatterns(branch);
    } else if (node instanceof Cst.New creation) {
      touchesPrevious.set(after(creation.type()));
    } else if (node instanceof Cst.AnonymousClass creation) {
      touchesPrevious.set(after(creation.type()));
    } else if (node instanceof Cst.NewArray array) {
      int last = pieces.lastOf(array.span());
      for (int i = after(array.element()); i < last; i = pieces.codeAfter(pieces.partner(i))) {
        touchesPrevious.set(i);
      }
    } else if (node instanceof Cst.Index index) {
      touchesPrevious.set(after(index.receiver()));
    } else if (node instanceof Cst.Unary unary) {
      boolean isPostfix = unary.operand().span().end() < unary.span().end();
      touchesPrevious.set(
          isPostfix ? pieces.lastOf(unary.span()) : pieces.firstOf(unary.span()) + 1);
    } else if (node instanceof Cst.Ternary ternary) {
      standsApart.set(after(ternary.then()));
    } else if (node instanceof Cst.Range range
        && !(range.from() instanceof Cst.Binary || range.to() instanceof Cst.Binary)) {
      // In 0..n - 1 the minus would look weaker than it is.
      touchesPrevious.set(after(range.from()), after(range.from()) + 2);
    } else if (node instanceof Cst.Assert assertion) {
      standsApart.set(pieces.codeAfter(pieces.firstOf(node.span())));
      noteMessage(assertion);
    } else if (node instanceof Cst.ExpressionStatement statement) {
      noteAssertion(statement);
    }
  }

  /** {@code List<A> all} is parsed as two comparisons. Only the capital hints that it is none. */
  private void notePatterns(Cst.Branch branch) {
    for (Cst.TypePattern pattern : PatternReading.of(branch)) {
      if (pattern.variable().type() instanceof Cst.NamedType type
          && Character.isUpperCase(type.name().last().text().codePointAt(0))) {
        note(type);
      }
    }
  }

  /** Only the author knows whether {@code assert -a} subtracts, or {@code assert (a)} calls. */
  private void noteAssertion(Cst.ExpressionStatement statement) {
    Cst.Assert assertion = AssertReading.of(statement, source);
    if (assertion != null) {
      int first = pieces.codeAfter(pieces.firstOf(statement.span()));
      boolean isSign =
          pieces.kind(first) == TokenKind.MINUS || pieces.kind(first) == TokenKind.PLUS;
      if (isSign || pieces.get(first).opens()) {
        keepsGap.set(first, first + (isSign ? 2 : 1));
      }
      noteMessage(assertion);
    }
  }

  private void noteMessage(Cst.Assert assertion) {
    int sign = after(assertion.condition());
    if (assertion.message() != null && pieces.kind(sign) == TokenKind.COLON) {
      standsApart.set(sign);
    }
  }

  private void noteType(int first, int last) {
    if (first < last) {
      continuesType.set(first + 1, last + 1);
    }
  }

  /** {@return the piece that ends type parameters} In {@code <T extends A<T>>} it ends both. */
  private int closerOf(List<Cst.TypeParameter> parameters) {
    Span span = parameters.getLast().span();
    int last = pieces.lastOf(span);
    if (pieces.get(last).span().end() > span.end()) {
      return last;
    }
    int next = pieces.codeAfter(last);
    return pieces.kind(next) == TokenKind.COMMA ? pieces.codeAfter(next) : next;
  }

  private int after(Cst node) {
    return pieces.codeAfter(pieces.lastOf(node.span()));
  }

  boolean hasSpaceBefore(int index) {
    Piece left = pieces.get(index - 1);
    Piece right = pieces.get(index);
    if (left.isComment() || right.isComment()) {
      return right.kind() == TokenKind.LINE_COMMENT
          || !(takesNoSpaceAfter(left) || takesNoSpaceBefore(right));
    }
    if (continuesType.get(index)) {
      boolean separates = left.kind() == TokenKind.COMMA && !right.text().startsWith(">");
      return separates || introducesBound(index - 1) || introducesBound(index);
    }
    if (keepsGap.get(index)) {
      return left.span().end() < right.span().start();
    }
    return standsApart.get(index) || !needsNoSpace(index) || wouldMerge(left, right);
  }

  private boolean introducesBound(int index) {
    return switch (pieces.kind(index)) {
      case AMPERSAND -> true;
      // After a dot a keyword is the name of a package.
      case EXTENDS, SUPER -> pieces.kind(pieces.codeBefore(index)) != TokenKind.DOT;
      default -> false;
    };
  }

  private boolean needsNoSpace(int index) {
    Piece left = pieces.get(index - 1);
    Piece right = pieces.get(index);
    if (touchesPrevious.get(index) || takesNoSpaceAfter(left)) {
      return true;
    }
    return switch (right.kind()) {
      case RIGHT_BRACE -> left.kind() == TokenKind.LEFT_BRACE;
      case LEFT_PAREN -> isCalled(index - 1);
      case COLON, DOT, SAFE_DOT, SAFE_BRACKET, ELLIPSIS, COLON_COLON -> true;
      default -> takesNoSpaceBefore(right);
    };
  }

  private boolean isCalled(int index) {
    return switch (pieces.kind(index)) {
      case NAME, THIS, SUPER, CONSTRUCTOR -> true;
      // After a dot a keyword is a name.
      default ->
          pieces.kind(index - 1) == TokenKind.DOT || pieces.kind(index - 1) == TokenKind.SAFE_DOT;
    };
  }

  private static boolean takesNoSpaceAfter(Piece piece) {
    return switch (piece.kind()) {
      case LEFT_PAREN, LEFT_BRACKET, SAFE_BRACKET, DOT, SAFE_DOT, COLON_COLON, AT, BANG, TILDE ->
          true;
      default -> false;
    };
  }

  private static boolean takesNoSpaceBefore(Piece piece) {
    return switch (piece.kind()) {
      case RIGHT_PAREN, RIGHT_BRACKET, COMMA, SEMICOLON -> true;
      default -> false;
    };
  }

  /** {@return whether without the author's space the two would be other tokens, as in - -x} */
  private static boolean wouldMerge(Piece left, Piece right) {
    if (left.span().end() == right.span().start() || left.kind() == TokenKind.TEMPLATE_START) {
      return false;
    }
    List<Token> joined = Lexer.lex(Source.of("", left.text() + right.text())).artifact().all();
    return joined.getFirst().span().length() != left.text().length();
  }
}
