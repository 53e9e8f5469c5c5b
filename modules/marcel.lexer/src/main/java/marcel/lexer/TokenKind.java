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
  /** A whole string between one or three single quotes; its value is a {@code String}. */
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
  /** A literal or comment with no end; it takes the rest of its line, or more lines. */
  UNCLOSED(Category.ERROR),
  /** Characters that start no token. */
  STRAY(Category.ERROR),
  /** What a reader finds past the last token. It is never in {@link Tokens}. */
  END(Category.SPACE),

  /** Spelled {@code as}. */
  AS(Category.KEYWORD, "as"),
  /** Spelled {@code async}. */
  ASYNC(Category.KEYWORD, "async"),
  /** Spelled {@code bool}. */
  BOOL(Category.KEYWORD, "bool"),
  /** Spelled {@code break}. */
  BREAK(Category.KEYWORD, "break"),
  /** Spelled {@code byte}. */
  BYTE(Category.KEYWORD, "byte"),
  /** Spelled {@code catch}. */
  CATCH(Category.KEYWORD, "catch"),
  /** Spelled {@code char}. */
  CHAR(Category.KEYWORD, "char"),
  /** Spelled {@code class}. */
  CLASS(Category.KEYWORD, "class"),
  /** Spelled {@code constructor}. */
  CONSTRUCTOR(Category.KEYWORD, "constructor"),
  /** Spelled {@code continue}. */
  CONTINUE(Category.KEYWORD, "continue"),
  /** Spelled {@code def}. */
  DEF(Category.KEYWORD, "def"),
  /** Spelled {@code do}. */
  DO(Category.KEYWORD, "do"),
  /** Spelled {@code double}. */
  DOUBLE(Category.KEYWORD, "double"),
  /** Spelled {@code dumbbell}. */
  DUMBBELL(Category.KEYWORD, "dumbbell"),
  /** Spelled {@code dynobj}. */
  DYNOBJ(Category.KEYWORD, "dynobj"),
  /** Spelled {@code else}. */
  ELSE(Category.KEYWORD, "else"),
  /** Spelled {@code extends}. */
  EXTENDS(Category.KEYWORD, "extends"),
  /** Spelled {@code extension}. */
  EXTENSION(Category.KEYWORD, "extension"),
  /** Spelled {@code false}. */
  FALSE(Category.KEYWORD, "false"),
  /** Spelled {@code final}. */
  FINAL(Category.KEYWORD, "final"),
  /** Spelled {@code finally}. */
  FINALLY(Category.KEYWORD, "finally"),
  /** Spelled {@code float}. */
  FLOAT(Category.KEYWORD, "float"),
  /** Spelled {@code for}. */
  FOR(Category.KEYWORD, "for"),
  /** Spelled {@code fun}. */
  FUN(Category.KEYWORD, "fun"),
  /** Spelled {@code if}. */
  IF(Category.KEYWORD, "if"),
  /** Spelled {@code implements}. */
  IMPLEMENTS(Category.KEYWORD, "implements"),
  /** Spelled {@code import}. */
  IMPORT(Category.KEYWORD, "import"),
  /** Spelled {@code in}. */
  IN(Category.KEYWORD, "in"),
  /** Spelled {@code inline}. */
  INLINE(Category.KEYWORD, "inline"),
  /** Spelled {@code instanceof}. */
  INSTANCEOF(Category.KEYWORD, "instanceof"),
  /** Spelled {@code int}. */
  INT(Category.KEYWORD, "int"),
  /** Spelled {@code internal}. */
  INTERNAL(Category.KEYWORD, "internal"),
  /** Spelled {@code long}. */
  LONG(Category.KEYWORD, "long"),
  /** Spelled {@code new}. */
  NEW(Category.KEYWORD, "new"),
  /** Spelled {@code null}. */
  NULL(Category.KEYWORD, "null"),
  /** Spelled {@code package}. */
  PACKAGE(Category.KEYWORD, "package"),
  /** Spelled {@code private}. */
  PRIVATE(Category.KEYWORD, "private"),
  /** Spelled {@code protected}. */
  PROTECTED(Category.KEYWORD, "protected"),
  /** Spelled {@code public}. */
  PUBLIC(Category.KEYWORD, "public"),
  /** Spelled {@code return}. */
  RETURN(Category.KEYWORD, "return"),
  /** Spelled {@code short}. */
  SHORT(Category.KEYWORD, "short"),
  /** Spelled {@code static}. */
  STATIC(Category.KEYWORD, "static"),
  /** Spelled {@code super}. */
  SUPER(Category.KEYWORD, "super"),
  /** Spelled {@code switch}. */
  SWITCH(Category.KEYWORD, "switch"),
  /** Spelled {@code this}. */
  THIS(Category.KEYWORD, "this"),
  /** Spelled {@code throw}. */
  THROW(Category.KEYWORD, "throw"),
  /** Spelled {@code throws}. */
  THROWS(Category.KEYWORD, "throws"),
  /** Spelled {@code true}. */
  TRUE(Category.KEYWORD, "true"),
  /** Spelled {@code try}. */
  TRY(Category.KEYWORD, "try"),
  /** Spelled {@code void}. */
  VOID(Category.KEYWORD, "void"),
  /** Spelled {@code when}. */
  WHEN(Category.KEYWORD, "when"),
  /** Spelled {@code while}. */
  WHILE(Category.KEYWORD, "while"),

  /** Spelled {@code (}. */
  LEFT_PAREN(Category.PUNCTUATION, "("),
  /** Spelled {@code )}. */
  RIGHT_PAREN(Category.PUNCTUATION, ")"),
  /** Spelled {@code [}. */
  LEFT_BRACKET(Category.PUNCTUATION, "["),
  /** Spelled {@code ]}. */
  RIGHT_BRACKET(Category.PUNCTUATION, "]"),
  /** Spelled <code>&#123;</code>. */
  LEFT_BRACE(Category.PUNCTUATION, "{"),
  /** Spelled <code>&#125;</code>. */
  RIGHT_BRACE(Category.PUNCTUATION, "}"),
  /** Spelled {@code ,}. */
  COMMA(Category.PUNCTUATION, ","),
  /** Spelled {@code ;}. */
  SEMICOLON(Category.PUNCTUATION, ";"),
  /** Spelled {@code :}. */
  COLON(Category.PUNCTUATION, ":"),
  /** Spelled {@code ::}. */
  COLON_COLON(Category.PUNCTUATION, "::"),
  /** Spelled {@code .}. */
  DOT(Category.PUNCTUATION, "."),
  /** Spelled {@code ...}. */
  ELLIPSIS(Category.PUNCTUATION, "..."),
  /** Spelled <code>&#64;</code>. */
  AT(Category.PUNCTUATION, "@"),

  /** Spelled {@code ?.}. */
  SAFE_DOT(Category.OPERATOR, "?."),
  /** Spelled {@code ?[}. */
  SAFE_BRACKET(Category.OPERATOR, "?["),
  /** Spelled {@code ?}. */
  QUESTION(Category.OPERATOR, "?"),
  /** Spelled {@code ?:}. */
  ELVIS(Category.OPERATOR, "?:"),
  /** Spelled {@code ->}. */
  ARROW(Category.OPERATOR, "->"),
  /** Spelled {@code |>}. */
  ANY_ARROW(Category.OPERATOR, "|>"),
  /** Spelled {@code &>}. */
  ALL_ARROW(Category.OPERATOR, "&>"),
  /** Spelled {@code +}. */
  PLUS(Category.OPERATOR, "+"),
  /** Spelled {@code -}. */
  MINUS(Category.OPERATOR, "-"),
  /** Spelled {@code *}. */
  STAR(Category.OPERATOR, "*"),
  /** Spelled {@code /}. */
  SLASH(Category.OPERATOR, "/"),
  /** Spelled {@code %}. */
  PERCENT(Category.OPERATOR, "%"),
  /** Spelled {@code ++}. */
  PLUS_PLUS(Category.OPERATOR, "++"),
  /** Spelled {@code --}. */
  MINUS_MINUS(Category.OPERATOR, "--"),
  /** Spelled {@code !}. */
  BANG(Category.OPERATOR, "!"),
  /** Spelled {@code !!}. */
  BANG_BANG(Category.OPERATOR, "!!"),
  /** Spelled {@code ~}. */
  TILDE(Category.OPERATOR, "~"),
  /** Spelled {@code &}. */
  AMPERSAND(Category.OPERATOR, "&"),
  /** Spelled {@code ^}. */
  CARET(Category.OPERATOR, "^"),
  /** Spelled {@code |}. */
  BAR(Category.OPERATOR, "|"),
  /** Spelled {@code &&}. */
  AND(Category.OPERATOR, "&&"),
  /** Spelled {@code ||}. */
  OR(Category.OPERATOR, "||"),
  /** Spelled {@code <<}. */
  SHIFT_LEFT(Category.OPERATOR, "<<"),
  /** Spelled {@code >>}. */
  SHIFT_RIGHT(Category.OPERATOR, ">>"),
  /** Spelled {@code >>>}. */
  SHIFT_RIGHT_UNSIGNED(Category.OPERATOR, ">>>"),
  /** Spelled {@code =~}. */
  MATCH(Category.OPERATOR, "=~"),
  /** Spelled {@code <}. */
  LESS(Category.OPERATOR, "<"),
  /** Spelled {@code <=}. */
  LESS_OR_EQUAL(Category.OPERATOR, "<="),
  /** Spelled {@code >}. */
  GREATER(Category.OPERATOR, ">"),
  /** Spelled {@code >=}. */
  GREATER_OR_EQUAL(Category.OPERATOR, ">="),
  /** Spelled {@code <=>}. */
  COMPARE(Category.OPERATOR, "<=>"),
  /** Spelled {@code ==}. */
  EQUAL(Category.OPERATOR, "=="),
  /** Spelled {@code !=}. */
  NOT_EQUAL(Category.OPERATOR, "!="),
  /** Spelled {@code ===}. */
  SAME(Category.OPERATOR, "==="),
  /** Spelled {@code !==}. */
  NOT_SAME(Category.OPERATOR, "!=="),
  /** Spelled {@code !instanceof}. */
  NOT_INSTANCEOF(Category.OPERATOR, "!instanceof"),
  /** Spelled {@code !in}. */
  NOT_IN(Category.OPERATOR, "!in"),
  /** Spelled {@code ..}. */
  RANGE(Category.OPERATOR, ".."),
  /** Spelled {@code ..<}. */
  RANGE_LESS(Category.OPERATOR, "..<"),
  /** Spelled {@code ..>}. */
  RANGE_GREATER(Category.OPERATOR, "..>"),
  /** Spelled {@code <..}. */
  LESS_RANGE(Category.OPERATOR, "<.."),
  /** Spelled {@code >..}. */
  GREATER_RANGE(Category.OPERATOR, ">.."),
  /** Spelled {@code <..<}. */
  LESS_RANGE_LESS(Category.OPERATOR, "<..<"),
  /** Spelled {@code >..>}. */
  GREATER_RANGE_GREATER(Category.OPERATOR, ">..>"),
  /** Spelled {@code =}. */
  ASSIGN(Category.OPERATOR, "="),
  /** Spelled {@code +=}. */
  PLUS_ASSIGN(Category.OPERATOR, "+="),
  /** Spelled {@code -=}. */
  MINUS_ASSIGN(Category.OPERATOR, "-="),
  /** Spelled {@code *=}. */
  STAR_ASSIGN(Category.OPERATOR, "*="),
  /** Spelled {@code /=}. */
  SLASH_ASSIGN(Category.OPERATOR, "/="),
  /** Spelled {@code %=}. */
  PERCENT_ASSIGN(Category.OPERATOR, "%="),
  /** Spelled {@code &=}. */
  AMPERSAND_ASSIGN(Category.OPERATOR, "&="),
  /** Spelled {@code ^=}. */
  CARET_ASSIGN(Category.OPERATOR, "^="),
  /** Spelled {@code |=}. */
  BAR_ASSIGN(Category.OPERATOR, "|="),
  /** Spelled {@code <<=}. */
  SHIFT_LEFT_ASSIGN(Category.OPERATOR, "<<="),
  /** Spelled {@code >>=}. */
  SHIFT_RIGHT_ASSIGN(Category.OPERATOR, ">>="),
  /** Spelled {@code >>>=}. */
  SHIFT_RIGHT_UNSIGNED_ASSIGN(Category.OPERATOR, ">>>="),

  /**
   * All the text inside brackets that nest far deeper than the parser allows. It is left uncut to
   * save memory, and the parser reports it.
   */
  TOO_DEEP(Category.ERROR);

  /** The families of token, as a highlighter would colour them. */
  public enum Category {
    /** Blanks and line breaks. */
    SPACE,
    /** Comments, and a first line's {@code #!}. */
    COMMENT,
    /** Identifiers, with the words that are keywords only in some places. */
    NAME,
    /** Reserved words, with {@code true}, {@code false}, {@code null} and the primitive types. */
    KEYWORD,
    /** Numeric literals, without their sign. */
    NUMBER,
    /** Strings, characters and patterns, with their quotes. */
    STRING,
    /** The marks around code inside a string, but not that code. */
    INTERPOLATION,
    /** Brackets and separators. */
    PUNCTUATION,
    /** Operators written with signs, with assignments, ranges and arrows. */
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
