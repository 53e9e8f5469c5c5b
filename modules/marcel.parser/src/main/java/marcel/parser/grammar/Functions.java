package marcel.parser.grammar;

import static marcel.parser.tokens.TokenTable.NONE;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Diagnostic;
import marcel.lexer.Span;
import marcel.lexer.TokenKind;
import marcel.parser.Cst;
import org.jspecify.annotations.Nullable;

/** Functions, constructors and lambdas. */
final class Functions extends Rules {
  private boolean declaresResult;

  Functions(Grammar grammar) {
    super(grammar);
  }

  /** Whether the innermost function being read is declared with a result other than void. */
  boolean declaresResult() {
    return declaresResult;
  }

  Cst.Member function(int start, Cst.Modifiers modifiers) {
    Span keyword = tokens.span(here());
    boolean lacksFun = !cursor.accept(TokenKind.FUN);
    if (lacksFun) {
      reportMissingFun();
    }
    int less = here();
    List<Cst.TypeParameter> typeParameters = grammar.typeParameters.list();
    Cst.Type result = isNameNext() ? null : grammar.types.type();
    if (lacksFun && result == null) {
      // Groovy's def gives the value of its last statement, so the function is not to pass for
      // void.
      result = new Cst.Invalid(typeParameters.isEmpty() ? keyword : cursor.gap());
    }
    Span beforeName = cursor.spanFrom(less);
    Cst.Name name = declaredName();
    if (cursor.at(TokenKind.LESS)) {
      grammar.typeParameters.reject(
          "type parameters come before the function's result type and name",
          help("write fun <T> T " + name.text() + "(...)"));
      // The result may name them, and was read too early to tell.
      result = result == null ? null : new Cst.Invalid(result.span());
    }
    List<Cst.Parameter> parameters = parameters();
    if (cursor.at(TokenKind.COLON)) {
      cursor.report(
          cursor.advance(),
          "the result type comes before the function's name",
          help("write fun Type " + name.text() + "(...)"));
      Span misplaced = grammar.types.type().span();
      result = new Cst.Invalid(typeParameters.isEmpty() ? misplaced : beforeName);
    }
    List<Cst.Type> thrown = thrown();

    boolean outer = declaresResult;
    declaresResult =
        result != null
            && !(result instanceof Cst.KeywordType type && type.keyword() == Cst.TypeKeyword.VOID);
    Cst.Body body = body(start);
    declaresResult = outer;
    if (!typeParameters.isEmpty()) {
      result = new Cst.GenericResult(typeParameters, result, beforeName);
    }
    return new Cst.Function(
        modifiers, result, name, parameters, thrown, body, cursor.spanFrom(start));
  }

  /** Whether the function's name is next, rather than its result type. */
  private boolean isNameNext() {
    return switch (tokens.kind(here() + 1)) {
      case LEFT_PAREN, LEFT_BRACE, ARROW -> true;
      case LESS -> tokens.kind(ahead.afterTypeParameters(here() + 1)) == TokenKind.LEFT_PAREN;
      default -> !typeAhead.startsType(here());
    };
  }

  private void reportMissingFun() {
    Span first = tokens.span(here());
    boolean isForeignKeyword = cursor.at(TokenKind.DEF) || tokens.isWord(here(), "function");
    Span replaced = isForeignKeyword ? first : new Span(first.start(), first.start());
    cursor.report(
        first,
        "a function is declared with 'fun'",
        isForeignKeyword
            ? new Diagnostic.Fix("write 'fun' instead", replaced, "fun")
            : new Diagnostic.Fix("put 'fun' before the result type", replaced, "fun "));
    if (isForeignKeyword) {
      cursor.advance();
    }
  }

  private Cst.@Nullable Body body(int header) {
    if (!cursor.at(TokenKind.LEFT_BRACE)
        && !cursor.at(TokenKind.ARROW)
        && !cursor.at(TokenKind.ASSIGN)) {
      if (!cursor.failed() && grammar.statements.endsAt(here())) {
        return null;
      }
      cursor.reportExpected("'{' or '->'");
      if (ahead.startsBareArgument(here()) && !cursor.at(TokenKind.NAME)) {
        return arrowBody(here());
      }
      cursor.skipHeader(header);
    }
    int start = here();
    if (cursor.at(TokenKind.LEFT_BRACE)) {
      return grammar.statements.block();
    }
    if (cursor.at(TokenKind.ASSIGN)) {
      Span sign = cursor.advance();
      cursor.report(
          sign, "a function's body follows '->'", new Diagnostic.Fix("write '->'", sign, "->"));
    } else if (!cursor.accept(TokenKind.ARROW)) {
      return missingBlock();
    }
    return arrowBody(start);
  }

  private Cst.Body arrowBody(int start) {
    return new Cst.ArrowBody(grammar.statements.body(), cursor.spanFrom(start));
  }

  private Cst.Block missingBlock() {
    cursor.abandon();
    return new Cst.Block(List.of(new Cst.Invalid(cursor.gap())), cursor.gap());
  }

  Cst.Member constructor(int start, Cst.Modifiers modifiers) {
    rejectConstructorTypeParameters();
    Cst.Name name = word();
    rejectConstructorTypeParameters();
    if (!name.text().equals("constructor")) {
      cursor.report(
          name.span(),
          "a constructor is not named after its class",
          new Diagnostic.Fix("write 'constructor'", name.span(), "constructor"));
    }
    List<Cst.Parameter> parameters = parameters();
    List<Cst.Type> thrown = thrown();
    Cst.Delegation delegation = cursor.accept(TokenKind.COLON) ? delegation() : null;
    if (!cursor.at(TokenKind.LEFT_BRACE) && !grammar.statements.endsAt(here())) {
      cursor.expected("'{'");
    }
    boolean isBroken = cursor.failed();
    if (isBroken) {
      cursor.skipHeader(start);
    }

    Cst.Block body = null;
    if (cursor.at(TokenKind.LEFT_BRACE)) {
      int open = here();
      cursor.advance();
      if (delegation == null && isDelegation(here())) {
        delegation = firstStatementDelegation();
      }
      boolean outer = declaresResult;
      declaresResult = false;
      body = new Cst.Block(grammar.statements.untilClose(open), cursor.spanFrom(open));
      declaresResult = outer;
    } else if (isBroken) {
      body = missingBlock();
    }
    return new Cst.Constructor(
        modifiers, name, parameters, thrown, delegation, body, cursor.spanFrom(start));
  }

  private void rejectConstructorTypeParameters() {
    grammar.typeParameters.reject(
        "a constructor cannot have type parameters",
        help("declare them on the class, or write a static function that calls the constructor"));
  }

  boolean isDelegation(int index) {
    return (tokens.kind(index) == TokenKind.THIS || tokens.kind(index) == TokenKind.SUPER)
        && tokens.isOnLine(index + 1, TokenKind.LEFT_PAREN);
  }

  private Cst.Delegation firstStatementDelegation() {
    int outer = cursor.beginStatement();
    Cst.Delegation delegation = delegation();
    grammar.statements.end();
    if (cursor.failed()) {
      cursor.skipStatement();
    }
    cursor.endStatement(outer);
    return delegation;
  }

  private Cst.Delegation delegation() {
    int start = here();
    boolean toSuper = !cursor.at(TokenKind.THIS);
    List<Cst.Argument> arguments = List.of();
    if (isDelegation(start)) {
      cursor.advance();
      arguments = grammar.calls.arguments();
    } else {
      cursor.expected("this(...) or super(...)");
    }
    if (cursor.failed()) {
      arguments = List.of(new Cst.Argument(null, new Cst.Invalid(cursor.gap()), cursor.gap()));
    }
    return new Cst.Delegation(toSuper, arguments, cursor.spanFrom(start));
  }

  private List<Cst.Type> thrown() {
    return cursor.accept(TokenKind.THROWS) ? grammar.types.typeList() : List.of();
  }

  private List<Cst.Parameter> parameters() {
    int open = here();
    List<Cst.Parameter> parameters = new ArrayList<>();
    if (!cursor.expect(TokenKind.LEFT_PAREN)) {
      return parameters;
    }
    int close = tokens.partner(open);
    while (cursor.inList(open) && !cursor.at(TokenKind.LEFT_BRACE)) {
      parameters.add(parameter());
      if (!cursor.at(TokenKind.COMMA) && here() != close) {
        cursor.expected("',' or ')'");
      }
      // The body may use any of the parameters, so a broken one must not take the rest along.
      if (cursor.failed() && close != NONE) {
        cursor.resumeOutside(open + 1);
        while (here() < close && !cursor.at(TokenKind.COMMA)) {
          cursor.moveTo(tokens.afterGroup(here()));
        }
      }
      if (close != NONE && here() > close) {
        // A broken default value has run past the ')', so there is no list left to resume.
        return parameters;
      }
      cursor.accept(TokenKind.COMMA);
    }
    cursor.close(open);
    return parameters;
  }

  private Cst.Parameter parameter() {
    int start = here();
    List<Cst.Annotation> annotations = grammar.annotations.annotations();
    if (cursor.at(TokenKind.FINAL)) {
      cursor.report(cursor.advance(), "a parameter cannot be 'final'");
    }
    Cst.Type type = null;
    boolean isVariadic = false;
    Cst.Name name;
    if (cursor.accept(TokenKind.THIS)) {
      cursor.expect(TokenKind.DOT);
      name = declaredName();
    } else if (atHole() && isLastOfParameter(here())) {
      name = word();
    } else if (tokens.kind(typeAhead.afterType(here())) == TokenKind.ELLIPSIS) {
      type = grammar.types.type();
      isVariadic = cursor.accept(TokenKind.ELLIPSIS);
      name = declaredName();
    } else {
      Cst.Variable variable = grammar.variables.typedVariable();
      type = variable.type();
      name = variable.name();
    }
    Cst.Expression defaultValue = grammar.variables.initializer();
    return new Cst.Parameter(
        annotations, type, isVariadic, name, defaultValue, cursor.spanFrom(start));
  }

  private boolean isLastOfParameter(int index) {
    return tokens.kind(index + 1) == TokenKind.COMMA
        || tokens.kind(index + 1) == TokenKind.RIGHT_PAREN;
  }

  Cst.Lambda lambda() {
    int open = here();
    boolean hasArrow = ahead.hasLambdaParameters(open);
    cursor.advance();
    List<Cst.Variable> parameters = new ArrayList<>();
    while (hasArrow && !cursor.failed() && !cursor.accept(TokenKind.ARROW)) {
      if (ahead.variableName(here()) == NONE) {
        Cst.Name name = declaredName();
        parameters.add(new Cst.Variable(null, name, name.span()));
      } else {
        parameters.add(grammar.variables.typedVariable());
      }
      cursor.accept(TokenKind.COMMA);
    }
    boolean outer = declaresResult;
    declaresResult = false;
    List<Cst.Statement> body = grammar.statements.untilClose(open);
    declaresResult = outer;
    return new Cst.Lambda(hasArrow, parameters, body, cursor.spanFrom(open));
  }
}
