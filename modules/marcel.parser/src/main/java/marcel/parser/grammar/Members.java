package marcel.parser.grammar;

import static marcel.parser.tokens.TokenTable.NONE;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Span;
import marcel.lexer.TokenKind;
import marcel.parser.Cst;
import org.jspecify.annotations.Nullable;

/** What all members share, which is annotations and modifiers, and the simplest one: a field. */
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
    while (tokens.kind(index) == TokenKind.AT && tokens.isNameOrKeyword(index + 1)) {
      index = ahead.afterTypeName(index + 1);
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
      default -> modifier(index) != null || grammar.classes.startsEnumOrInterface(index);
    };
  }

  Cst.Member member() {
    int outer = cursor.beginStatement();
    int start = here();
    nesting.enter();
    Cst.Member member = declaration(start, modifiers());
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
        || grammar.classes.startsEnumOrInterface(here())) {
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

  private Cst.Modifiers modifiers() {
    int start = here();
    List<Cst.Annotation> annotations = new ArrayList<>();
    List<Cst.Modifier> keywords = new ArrayList<>();
    while (true) {
      annotations.addAll(annotations());
      Cst.ModifierKeyword keyword = modifier(here());
      if (keyword == null) {
        break;
      }
      keywords.add(new Cst.Modifier(keyword, cursor.advance()));
    }
    int offset = tokens.span(start).start();
    Span span = here() == start ? new Span(offset, offset) : cursor.spanFrom(start);
    return new Cst.Modifiers(annotations, keywords, span);
  }

  private Cst.@Nullable ModifierKeyword modifier(int index) {
    return switch (tokens.kind(index)) {
      case PUBLIC -> Cst.ModifierKeyword.PUBLIC;
      case PROTECTED -> Cst.ModifierKeyword.PROTECTED;
      case INTERNAL -> Cst.ModifierKeyword.INTERNAL;
      case PRIVATE -> Cst.ModifierKeyword.PRIVATE;
      case STATIC -> Cst.ModifierKeyword.STATIC;
      case FINAL -> Cst.ModifierKeyword.FINAL;
      case ASYNC -> Cst.ModifierKeyword.ASYNC;
      case INLINE -> Cst.ModifierKeyword.INLINE;
      default -> {
        if (!isModifierWord(index) || !continuesDeclaration(index + 1)) {
          yield null;
        }
        yield tokens.isWord(index, "abstract")
            ? Cst.ModifierKeyword.ABSTRACT
            : Cst.ModifierKeyword.OVERRIDE;
      }
    };
  }

  private boolean isModifierWord(int index) {
    return tokens.isWord(index, "abstract") || tokens.isWord(index, "override");
  }

  /** Whether the word before {@code index} is a modifier, rather than a name of the user's. */
  private boolean continuesDeclaration(int index) {
    return switch (tokens.kind(index)) {
      case FUN, CLASS, EXTENSION, CONSTRUCTOR -> true;
      case AT, PUBLIC, PROTECTED, INTERNAL, PRIVATE, STATIC, FINAL, ASYNC, INLINE ->
          !tokens.startsLine(index);
      default ->
          !tokens.startsLine(index) && (isModifierWord(index) || ahead.variableName(index) != NONE);
    };
  }

  List<Cst.Annotation> annotations() {
    List<Cst.Annotation> annotations = new ArrayList<>();
    while (cursor.at(TokenKind.AT)) {
      int start = here();
      cursor.advance();
      if (!tokens.isNameOrKeyword(here())) {
        cursor.expected("an annotation's name");
        break;
      }
      Cst.QualifiedName name = grammar.types.name();
      List<Cst.Argument> arguments =
          cursor.atOnLine(TokenKind.LEFT_PAREN) ? annotationArguments() : List.of();
      if (cursor.failed()) {
        // The member is still worth having, without its annotation.
        cursor.resumeOutside(start);
        skipUnclosedArguments(start);
      } else {
        annotations.add(new Cst.Annotation(name, arguments, cursor.spanFrom(start)));
      }
    }
    return annotations;
  }

  private void skipUnclosedArguments(int at) {
    if (tokens.partner(ahead.afterTypeName(at + 1)) == NONE) {
      cursor.skipHeader(at);
    }
  }

  private List<Cst.Argument> annotationArguments() {
    int open = here();
    cursor.advance();
    List<Cst.Argument> arguments = new ArrayList<>();
    while (cursor.inList(open)) {
      int start = here();
      Cst.Name name = null;
      if (ahead.isLabel(start, TokenKind.ASSIGN)) {
        name = word();
        cursor.advance();
      } else if (ahead.isLabel(start, TokenKind.COLON)) {
        cursor.fail("an annotation's values are given with '='", help("write name = value"));
      }
      Cst.Expression value = grammar.expressions.expression();
      if (!arguments.isEmpty() && (name == null || arguments.getFirst().name() == null)) {
        cursor.report(cursor.spanFrom(start), "with several values, each needs a name");
        cursor.abandon();
      }
      arguments.add(new Cst.Argument(name, value, cursor.spanFrom(start)));
      if (!cursor.accept(TokenKind.COMMA)) {
        break;
      }
    }
    cursor.close(open);
    return arguments;
  }
}
