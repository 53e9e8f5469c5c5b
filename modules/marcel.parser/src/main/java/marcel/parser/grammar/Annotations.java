package marcel.parser.grammar;

import static marcel.parser.tokens.TokenTable.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import marcel.lexer.Span;
import marcel.lexer.TokenKind;
import marcel.parser.Cst;

/** Annotations, before a declaration or as the value of another. */
final class Annotations extends Rules {
  private boolean takesValues;

  Annotations(Grammar grammar) {
    super(grammar);
  }

  List<Cst.Annotation> annotations() {
    List<Cst.Annotation> annotations = new ArrayList<>();
    while (cursor.at(TokenKind.AT) && !grammar.classes.startsWithoutKeyword(here())) {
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

  /**
   * Whether an annotation that cannot be a field is next, as a value. {@code @B} and
   * {@code @a.B(1)} can be, and in a list {@code @B(1)} is a field and a second element.
   */
  boolean atValue() {
    int open = here() + 2;
    return takesValues
        && tokens.isOnLine(here() + 1, TokenKind.NAME)
        && tokens.isOnLine(open, TokenKind.LEFT_PAREN)
        && !(grammar.iterables.isInList(here()) && holdsOneExpression(open));
  }

  private boolean holdsOneExpression(int open) {
    for (int i = open + 1; i < tokens.partner(open); i = tokens.afterGroup(i)) {
      if (tokens.kind(i) == TokenKind.COMMA) {
        return false;
      }
    }
    return ahead.startsExpression(open + 1);
  }

  Cst.Expression value() {
    int start = here();
    cursor.advance();
    Cst.QualifiedName name = grammar.types.name();
    List<Cst.Argument> arguments = annotationArguments();
    Span span = cursor.spanFrom(start);
    return new Cst.AnnotationValue(new Cst.Annotation(name, arguments, span), span);
  }

  /** Parses the members of an annotation's declaration, whose defaults may be annotations. */
  List<Cst.Member> withValues(Supplier<List<Cst.Member>> members) {
    boolean outer = takesValues;
    takesValues = true;
    List<Cst.Member> parsed = members.get();
    takesValues = outer;
    return parsed;
  }

  private void skipUnclosedArguments(int at) {
    if (tokens.partner(typeAhead.afterTypeName(at + 1)) == NONE) {
      cursor.skipHeader(at);
    }
  }

  private List<Cst.Argument> annotationArguments() {
    boolean outer = takesValues;
    takesValues = true;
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
    takesValues = outer;
    return arguments;
  }
}
