package marcel.parser.grammar;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Diagnosed;
import marcel.lexer.Diagnostic;
import marcel.lexer.Token;
import marcel.lexer.TokenKind;
import marcel.lexer.Tokens;
import marcel.parser.Cst;
import marcel.parser.tokens.Cursor;
import marcel.parser.tokens.SyntaxErrors;
import marcel.parser.tokens.TokenTable;

/** One run of the parser: its state, and the rules that call each other through it. */
public final class Grammar {
  private final SyntaxErrors errors;
  final TokenTable tokens;
  final TypeLookahead typeAhead;
  final Lookahead ahead;
  final Cursor cursor;
  final NestingLimit nesting;

  final Members members;
  final Modifiers modifiers;
  final Annotations annotations;
  final Classes classes;
  final EnumConstants enumConstants;
  final Functions functions;
  final Types types;
  final TypeParameters typeParameters;
  final Statements statements;
  final Variables variables;
  final ControlStatements controls;
  final Assertions assertions;
  final Expressions expressions;
  final Calls calls;
  final Primaries primaries;
  final Literals literals;
  final Iterables iterables;
  final Branches branches;

  private Grammar(Tokens input) {
    errors = new SyntaxErrors(input.source());
    tokens = new TokenTable(input, errors);
    typeAhead = new TypeLookahead(tokens);
    ahead = new Lookahead(tokens, typeAhead);
    cursor = new Cursor(tokens, errors, new ForeignSyntax(tokens, typeAhead, ahead));
    nesting = new NestingLimit(cursor);
    members = new Members(this);
    modifiers = new Modifiers(this);
    annotations = new Annotations(this);
    classes = new Classes(this);
    enumConstants = new EnumConstants(this);
    functions = new Functions(this);
    types = new Types(this);
    typeParameters = new TypeParameters(this);
    statements = new Statements(this);
    variables = new Variables(this);
    controls = new ControlStatements(this);
    assertions = new Assertions(this);
    expressions = new Expressions(this);
    calls = new Calls(this);
    primaries = new Primaries(this);
    literals = new Literals(this);
    iterables = new Iterables(this);
    branches = new Branches(this);
  }

  /** {@return a whole file} */
  public static Diagnosed<Cst.File> file(Tokens tokens) {
    Grammar grammar = new Grammar(tokens);
    Diagnosed<Cst.File> parsed = grammar.finish(new Files(grammar).file());
    return parsed.diagnostics().isEmpty() ? parsed : grammar.withKeywordsAsNames(tokens, parsed);
  }

  /** Reads the file again if it declares a keyword as a name, so that the uses cause no errors. */
  private Diagnosed<Cst.File> withKeywordsAsNames(Tokens input, Diagnosed<Cst.File> parsed) {
    List<KeywordName> names = new KeywordNames(this).declaredAt(parsed.diagnostics());
    if (names.isEmpty()) {
      return parsed;
    }
    Tokens renamed = KeywordName.asNames(input, names);
    Grammar trial = new Grammar(renamed);
    List<Diagnostic> errorsLeft = trial.finish(new Files(trial).file()).diagnostics();
    Grammar again = new Grammar(renamed);
    for (KeywordName name : names) {
      name.report(input, errorsLeft, again.cursor);
    }
    return again.finish(new Files(again).file());
  }

  /** {@return a fragment that is one expression} */
  public static Diagnosed<Cst.Expression> expression(Tokens tokens) {
    Grammar grammar = new Grammar(withHolesAsNames(tokens));
    Cst.Expression expression = grammar.expressions.expression();
    return grammar.finish(
        grammar.cursor.failed() ? new Cst.Invalid(expression.span()) : expression);
  }

  /** {@return a fragment that is one statement} */
  public static Diagnosed<Cst.Statement> statement(Tokens tokens) {
    Grammar grammar = new Grammar(withHolesAsNames(tokens));
    return grammar.finish(grammar.statements.statement());
  }

  /** {@return a fragment that is one member} */
  public static Diagnosed<Cst.Member> member(Tokens tokens) {
    Grammar grammar = new Grammar(withHolesAsNames(tokens));
    return grammar.finish(grammar.members.member());
  }

  /** A hole may then stand wherever a name may, with no rule of its own. */
  private static Tokens withHolesAsNames(Tokens tokens) {
    List<Token> all = new ArrayList<>(tokens.all().size());
    for (Token token : tokens.all()) {
      all.add(
          token.kind() == TokenKind.HOLE ? new Token(TokenKind.NAME, token.span(), null) : token);
    }
    return new Tokens(tokens.source(), all);
  }

  private <T> Diagnosed<T> finish(T tree) {
    cursor.accept(TokenKind.SEMICOLON);
    if (!cursor.at(TokenKind.END)) {
      cursor.fail("a fragment holds one node, but more text follows");
    }
    return new Diagnosed<>(tree, errors.sorted());
  }
}
