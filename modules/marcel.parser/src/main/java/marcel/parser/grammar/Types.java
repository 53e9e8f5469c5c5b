package marcel.parser.grammar;

import static marcel.parser.tokens.TokenTable.NONE;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Span;
import marcel.lexer.TokenKind;
import marcel.parser.Cst;
import org.jspecify.annotations.Nullable;

/** Types as they are written. */
final class Types extends Rules {
  Types(Grammar grammar) {
    super(grammar);
  }

  static Cst.@Nullable TypeKeyword keyword(TokenKind kind) {
    return switch (kind) {
      case VOID -> Cst.TypeKeyword.VOID;
      case BOOL -> Cst.TypeKeyword.BOOL;
      case BYTE -> Cst.TypeKeyword.BYTE;
      case SHORT -> Cst.TypeKeyword.SHORT;
      case CHAR -> Cst.TypeKeyword.CHAR;
      case INT -> Cst.TypeKeyword.INT;
      case LONG -> Cst.TypeKeyword.LONG;
      case FLOAT -> Cst.TypeKeyword.FLOAT;
      case DOUBLE -> Cst.TypeKeyword.DOUBLE;
      case DYNOBJ -> Cst.TypeKeyword.DYNOBJ;
      default -> null;
    };
  }

  Cst.Type type() {
    return type(false);
  }

  /**
   * The type after {@code as} or {@code instanceof}, where {@code <} and {@code ?} may not be its.
   */
  Cst.Type operandType() {
    return type(true);
  }

  /** One or more types with commas between them. */
  List<Cst.Type> typeList() {
    List<Cst.Type> types = new ArrayList<>();
    do {
      types.add(type());
    } while (cursor.accept(TokenKind.COMMA) && typeAhead.startsType(here()));
    return types;
  }

  private Cst.Type type(boolean mayMeetOperator) {
    nesting.enter();
    int start = here();
    Cst.Type type = element(mayMeetOperator);
    while (typeAhead.isDimension(here())) {
      if (cursor.at(TokenKind.SAFE_BRACKET)) {
        type = beforeSafeBracket(type);
      }
      cursor.moveTo(here() + 2);
      type = new Cst.ArrayType(type, cursor.spanFrom(start));
      nesting.addChainLink();
    }
    if (typeAhead.isNullableMark(here()) && !(mayMeetOperator && isTernary(here()))) {
      cursor.advance();
      type = new Cst.NullableType(type, cursor.spanFrom(start));
    }
    nesting.leave();
    return cursor.failed() ? invalidFrom(start) : type;
  }

  /** The {@code String?} of {@code String?[]}, whose mark is lexed together with the bracket. */
  Cst.Type beforeSafeBracket(Cst.Type element) {
    int mark = tokens.span(here()).start();
    return new Cst.NullableType(element, new Span(element.span().start(), mark + 1));
  }

  private boolean isTernary(int question) {
    return !tokens.startsLine(question + 1) && ahead.startsExpression(question + 1);
  }

  private Cst.Type element(boolean mayMeetOperator) {
    int start = here();
    Cst.TypeKeyword keyword =
        tokens.isWord(start, "boolean") ? Cst.TypeKeyword.BOOL : keyword(cursor.kind());
    if (keyword != null) {
      return new Cst.KeywordType(keyword, cursor.advance());
    }
    if (!cursor.at(TokenKind.NAME)) {
      return missing("a type");
    }
    if (grammar.typeParameters.isRejected(start)) {
      return new Cst.Invalid(cursor.advance());
    }
    Cst.QualifiedName name = name();
    boolean hasArguments =
        cursor.atOnLine(TokenKind.LESS)
            && (!mayMeetOperator || typeAhead.afterTypeArguments(here()) != NONE);
    List<Cst.Type> arguments = hasArguments ? arguments() : List.of();
    return new Cst.NamedType(name, arguments, cursor.spanFrom(start));
  }

  /** The dotted name of a type or annotation, whose first word is next. */
  Cst.QualifiedName name() {
    int start = here();
    int end = typeAhead.afterTypeName(start);
    List<Cst.Name> parts = new ArrayList<>();
    do {
      parts.add(word());
    } while (here() < end && cursor.accept(TokenKind.DOT));
    return new Cst.QualifiedName(parts, cursor.spanFrom(start));
  }

  private List<Cst.Type> arguments() {
    cursor.advance();
    List<Cst.Type> arguments = new ArrayList<>();
    while (!tokens.closesAngle(here())) {
      arguments.add(argument());
      if (!cursor.accept(TokenKind.COMMA)) {
        break;
      }
    }
    closeAngle();
    return arguments;
  }

  private void closeAngle() {
    if (tokens.closesAngle(here())) {
      cursor.advanceOverAngle();
    } else {
      cursor.expected("'>'");
    }
  }

  private Cst.Type argument() {
    int start = here();
    if (!cursor.accept(TokenKind.QUESTION)) {
      return type();
    }
    Cst.Type upper = cursor.accept(TokenKind.EXTENDS) ? type() : null;
    Cst.Type lower = upper == null && cursor.accept(TokenKind.SUPER) ? type() : null;
    return new Cst.WildcardType(upper, lower, cursor.spanFrom(start));
  }
}
