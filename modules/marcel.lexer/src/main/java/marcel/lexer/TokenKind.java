package marcel.lexer;

/**
 * What a {@link Token} is. Words that are keywords only in some places, such as {@code enum} and
 * {@code override}, are {@link #NAME}s.
 */
public enum TokenKind {
  /** Blanks within a line, or a byte-order mark. */
  SPACE(Category.SPACE),
  /** One LF, CRLF or CR. */
  LINE_BREAK(Category.SPACE),
  /** From {@code //}, or a first line's {@code #!}, to the end of the line. */
  LINE_COMMENT(Category.COMMENT),
  /** A comment that may span lines. */
  BLOCK_COMMENT(Category.COMMENT),

  /** An identifier. */
  NAME(Category.NAME),
  /** {@code #name}, which the parser accepts only in fragments. */
  HOLE(Category.NAME),

  /**
   * A number; its value is an {@code Integer}, {@code Long}, {@code Float} or {@code Double}. The
   * digits of a type's minimum give that minimum: the parser checks that a minus precedes them.
   */
  NUMBER(Category.NUMBER),
  /** A character between backticks; its value is a {@code Character}. */
  CHARACTER(Category.STRING),
  /** A whole string between single quotes; its value is a {@code String}. */
  STRING(Category.STRING),
  /** A whole pattern with its flags; its value is the {@code String} between the slashes. */
  REGEX(Category.STRING),

  /** The one or three double quotes that open a string. A {@link #TEMPLATE_END} always follows. */
  TEMPLATE_START(Category.STRING),
  /** Text between double quotes; its value is a {@code String}. */
  TEMPLATE_TEXT(Category.STRING),
  /** The quotes that close a string. */
  TEMPLATE_END(Category.STRING),
  /** The dollar sign of {@code $name} or {@code $this}. */
  DOLLAR(Category.INTERPOLATION),
  /** The dollar sign and brace before an expression in a string. */
  INTERPOLATION_START(Category.INTERPOLATION),
  /** The brace after an expression in a string. */
  INTERPOLATION_END(Category.INTERPOLATION),

  /** A literal, or a piece of a string, whose content is wrong. */
  MALFORMED(Category.ERROR),
  /** A literal or comment with no end; it takes the rest of its line, or of the text. */
  UNCLOSED(Category.ERROR),
  /** Characters that start no token. */
  STRAY(Category.ERROR),
  /** What a reader finds past the last token. It is never in {@link Tokens}. */
  END(Category.SPACE),

  AS(Category.KEYWORD, "as"),
  ASYNC(Category.KEYWORD, "async"),
  BOOL(Category.KEYWORD, "bool"),
  BREAK(Category.KEYWORD, "break"),
  BYTE(Category.KEYWORD, "byte"),
  CATCH(Category.KEYWORD, "catch"),
  CHAR(Category.KEYWORD, "char"),
  CLASS(Category.KEYWORD, "class"),
  CONSTRUCTOR(Category.KEYWORD, "constructor"),
  CONTINUE(Category.KEYWORD, "continue"),
  DEF(Category.KEYWORD, "def"),
  DO(Category.KEYWORD, "do"),
  DOUBLE(Category.KEYWORD, "double"),
  DUMBBELL(Category.KEYWORD, "dumbbell"),
  DYNOBJ(Category.KEYWORD, "dynobj"),
  ELSE(Category.KEYWORD, "else"),
  EXTENDS(Category.KEYWORD, "extends"),
  EXTENSION(Category.KEYWORD, "extension"),
  FALSE(Category.KEYWORD, "false"),
  FINAL(Category.KEYWORD, "final"),
  FINALLY(Category.KEYWORD, "finally"),
  FLOAT(Category.KEYWORD, "float"),
  FOR(Category.KEYWORD, "for"),
  FUN(Category.KEYWORD, "fun"),
  IF(Category.KEYWORD, "if"),
  IMPLEMENTS(Category.KEYWORD, "implements"),
  IMPORT(Category.KEYWORD, "import"),
  IN(Category.KEYWORD, "in"),
  INLINE(Category.KEYWORD, "inline"),
  INSTANCEOF(Category.KEYWORD, "instanceof"),
  INT(Category.KEYWORD, "int"),
  INTERNAL(Category.KEYWORD, "internal"),
  LONG(Category.KEYWORD, "long"),
  NEW(Category.KEYWORD, "new"),
  NULL(Category.KEYWORD, "null"),
  PACKAGE(Category.KEYWORD, "package"),
  PRIVATE(Category.KEYWORD, "private"),
  PROTECTED(Category.KEYWORD, "protected"),
  PUBLIC(Category.KEYWORD, "public"),
  RETURN(Category.KEYWORD, "return"),
  SHORT(Category.KEYWORD, "short"),
  STATIC(Category.KEYWORD, "static"),
  SUPER(Category.KEYWORD, "super"),
  SWITCH(Category.KEYWORD, "switch"),
  THIS(Category.KEYWORD, "this"),
  THROW(Category.KEYWORD, "throw"),
  THROWS(Category.KEYWORD, "throws"),
  TRUE(Category.KEYWORD, "true"),
  TRY(Category.KEYWORD, "try"),
  VOID(Category.KEYWORD, "void"),
  WHEN(Category.KEYWORD, "when"),
  WHILE(Category.KEYWORD, "while"),

  LEFT_PAREN(Category.PUNCTUATION, "("),
  RIGHT_PAREN(Category.PUNCTUATION, ")"),
  LEFT_BRACKET(Category.PUNCTUATION, "["),
  RIGHT_BRACKET(Category.PUNCTUATION, "]"),
  LEFT_BRACE(Category.PUNCTUATION, "{"),
  RIGHT_BRACE(Category.PUNCTUATION, "}"),
  COMMA(Category.PUNCTUATION, ","),
  SEMICOLON(Category.PUNCTUATION, ";"),
  COLON(Category.PUNCTUATION, ":"),
  DOT(Category.PUNCTUATION, "."),
  ELLIPSIS(Category.PUNCTUATION, "..."),
  AT(Category.PUNCTUATION, "@"),

  SAFE_DOT(Category.OPERATOR, "?."),
  SAFE_BRACKET(Category.OPERATOR, "?["),
  QUESTION(Category.OPERATOR, "?"),
  ELVIS(Category.OPERATOR, "?:"),
  ARROW(Category.OPERATOR, "->"),
  ANY_ARROW(Category.OPERATOR, "|>"),
  ALL_ARROW(Category.OPERATOR, "&>"),
  PLUS(Category.OPERATOR, "+"),
  MINUS(Category.OPERATOR, "-"),
  STAR(Category.OPERATOR, "*"),
  SLASH(Category.OPERATOR, "/"),
  PERCENT(Category.OPERATOR, "%"),
  PLUS_PLUS(Category.OPERATOR, "++"),
  MINUS_MINUS(Category.OPERATOR, "--"),
  BANG(Category.OPERATOR, "!"),
  BANG_BANG(Category.OPERATOR, "!!"),
  TILDE(Category.OPERATOR, "~"),
  AMPERSAND(Category.OPERATOR, "&"),
  CARET(Category.OPERATOR, "^"),
  BAR(Category.OPERATOR, "|"),
  AND(Category.OPERATOR, "&&"),
  OR(Category.OPERATOR, "||"),
  SHIFT_LEFT(Category.OPERATOR, "<<"),
  SHIFT_RIGHT(Category.OPERATOR, ">>"),
  SHIFT_RIGHT_UNSIGNED(Category.OPERATOR, ">>>"),
  MATCH(Category.OPERATOR, "=~"),
  LESS(Category.OPERATOR, "<"),
  LESS_OR_EQUAL(Category.OPERATOR, "<="),
  GREATER(Category.OPERATOR, ">"),
  GREATER_OR_EQUAL(Category.OPERATOR, ">="),
  EQUAL(Category.OPERATOR, "=="),
  NOT_EQUAL(Category.OPERATOR, "!="),
  SAME(Category.OPERATOR, "==="),
  NOT_SAME(Category.OPERATOR, "!=="),
  NOT_INSTANCEOF(Category.OPERATOR, "!instanceof"),
  RANGE(Category.OPERATOR, ".."),
  RANGE_LESS(Category.OPERATOR, "..<"),
  RANGE_GREATER(Category.OPERATOR, "..>"),
  LESS_RANGE(Category.OPERATOR, "<.."),
  GREATER_RANGE(Category.OPERATOR, ">.."),
  LESS_RANGE_LESS(Category.OPERATOR, "<..<"),
  GREATER_RANGE_GREATER(Category.OPERATOR, ">..>"),
  ASSIGN(Category.OPERATOR, "="),
  PLUS_ASSIGN(Category.OPERATOR, "+="),
  MINUS_ASSIGN(Category.OPERATOR, "-="),
  STAR_ASSIGN(Category.OPERATOR, "*="),
  SLASH_ASSIGN(Category.OPERATOR, "/="),
  PERCENT_ASSIGN(Category.OPERATOR, "%="),
  AMPERSAND_ASSIGN(Category.OPERATOR, "&="),
  CARET_ASSIGN(Category.OPERATOR, "^="),
  BAR_ASSIGN(Category.OPERATOR, "|="),
  SHIFT_LEFT_ASSIGN(Category.OPERATOR, "<<="),
  SHIFT_RIGHT_ASSIGN(Category.OPERATOR, ">>="),
  SHIFT_RIGHT_UNSIGNED_ASSIGN(Category.OPERATOR, ">>>=");

  /** The families of token, as a highlighter would colour them. */
  public enum Category {
    SPACE,
    COMMENT,
    NAME,
    KEYWORD,
    NUMBER,
    STRING,
    INTERPOLATION,
    PUNCTUATION,
    OPERATOR,
    /** Text for which the lexer has reported an error. */
    ERROR
  }

  private final Category category;
  private final String spelling;

  TokenKind(Category category) {
    this(category, "");
  }

  TokenKind(Category category, String spelling) {
    this.category = category;
    this.spelling = spelling;
  }

  /** {@return the family of this kind} */
  public Category category() {
    return category;
  }

  /** {@return the text of a keyword, operator or punctuation mark; empty for other kinds} */
  public String spelling() {
    return spelling;
  }

  /** {@return whether this is a space, a line break or a comment} */
  public boolean isTrivia() {
    return category == Category.SPACE || category == Category.COMMENT;
  }
}
