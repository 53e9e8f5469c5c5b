package marcel.parser.grammar;

import static marcel.parser.tokens.TokenTable.NONE;

import marcel.lexer.TokenKind;
import marcel.parser.Cst;

/** Tells the kinds of member apart, and reads the simplest one: a field. */
final class Members extends Rules {
  /** The run of {@code @name}s that ends here precedes no member; asking again is quadratic. */
  private int directFieldsEnd;

  Members(Grammar grammar) {
    super(grammar);
  }

  /** Whether a member starts here, where a statement could too. */
  boolean startsMember() {
    if (!cursor.at(TokenKind.AT)) {
      return startsMember(here()) || ahead.isForeignFunction(here());
    }
    if (here() < directFieldsEnd) {
      return false;
    }
    int index = here();
    while (tokens.kind(index) == TokenKind.AT
        && tokens.isNameOrKeyword(index + 1)
        && !grammar.classes.startsWithoutKeyword(index)) {
      index = typeAhead.afterTypeName(index + 1);
      index = tokens.isOnLine(index, TokenKind.LEFT_PAREN) ? tokens.afterGroup(index) : index;
    }
    directFieldsEnd = index;
    return startsMember(index)
        || ahead.isForeignFunction(index)
        || grammar.variables.startsDeclaration(index)
        || tokens.isOnLine(index, TokenKind.NAME);
  }

  /** Whether a keyword that only a member can start with is at {@code index}. */
  boolean startsMember(int index) {
    return switch (tokens.kind(index)) {
      case FUN, CLASS, EXTENSION, CONSTRUCTOR -> true;
      case ASYNC -> tokens.kind(index + 1) != TokenKind.LEFT_BRACE;
      default -> grammar.modifiers.startsAt(index) || grammar.classes.startsWithoutKeyword(index);
    };
  }

  Cst.Member member() {
    int outer = cursor.beginStatement();
    int start = here();
    nesting.enter();
    Cst.Member member = declaration(start, grammar.modifiers.modifiers());
    if (cursor.failed()) {
      cursor.skipStatement();
      member = member instanceof Cst.Invalid ? invalidFrom(start) : member;
    }
    nesting.leave();
    grammar.typeParameters.endMember();
    cursor.endStatement(outer);
    return member;
  }

  private Cst.Member declaration(int start, Cst.Modifiers modifiers) {
    if (cursor.at(TokenKind.CLASS)
        || cursor.at(TokenKind.EXTENSION)
        || grammar.classes.startsWithoutKeyword(here())) {
      return grammar.classes.declaration(start, modifiers);
    }
    if (startsConstructor(ahead.afterTypeParameters(here()))) {
      return grammar.functions.constructor(start, modifiers);
    }
    int name = ahead.variableName(here());
    if (cursor.at(TokenKind.FUN)
        || cursor.at(TokenKind.LESS)
        || (name != NONE && tokens.isOnLine(name + 1, TokenKind.LEFT_PAREN))) {
      return grammar.functions.function(start, modifiers);
    }
    return field(start, modifiers);
  }

  /** Java names a constructor after its class. */
  private boolean startsConstructor(int index) {
    return tokens.kind(index) == TokenKind.CONSTRUCTOR
        || (tokens.kind(index) == TokenKind.NAME
            && tokens.kind(index + 1) == TokenKind.LEFT_PAREN
            && grammar.classes.isInside(tokens.text(index)));
  }

  private Cst.Member field(int start, Cst.Modifiers modifiers) {
    boolean isInferred = cursor.at(TokenKind.DEF);
    boolean isUntyped =
        (here() > start || atHole())
            && cursor.at(TokenKind.NAME)
            && (tokens.kind(here() + 1) == TokenKind.ASSIGN
                || grammar.statements.endsAt(here() + 1));
    Cst.Variable variable;
    if (isUntyped) {
      Cst.Name name = word();
      variable = new Cst.Variable(null, name, name.span());
    } else if (grammar.variables.startsDeclaration(here()) || ahead.variableName(here()) != NONE) {
      variable = grammar.variables.variable();
    } else {
      String foreign = ForeignSyntax.foreignModifier(tokens.text(here()));
      if (foreign != null) {
        return missing("a member", help(foreign));
      }
      boolean isCode = ahead.startsExpression(here()) || ahead.startsOnlyStatement(here());
      return isCode
          ? missing("a member", help("statements belong in a function or constructor"))
          : missing("a member");
    }
    Cst.Expression initializer = grammar.variables.finalInitializer();
    return new Cst.Field(
        modifiers,
        variable.type(),
        isInferred,
        variable.name(),
        initializer,
        cursor.spanFrom(start));
  }
}
