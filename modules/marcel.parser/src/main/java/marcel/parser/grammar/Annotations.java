package marcel.parser.grammar;

import static marcel.parser.tokens.TokenTable.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import marcel.lexer.Span;
import marcel.lexer.TokenKind;
import marcel.parser.Cst;
import org.jspecify.annotations.Nullable;

/** Annotations, before a declaration or as the value of another. */
final class Annotations extends Rules {
  private static final String SUPPRESSION = "SuppressWarnings";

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

  /** Whether annotations and a variable are next. {@code @name} at the end of a line is a field. */
  boolean precedeVariable() {
    int next = here();
    while (tokens.kind(next) == TokenKind.AT && tokens.isOnLine(next + 1, TokenKind.NAME)) {
      if (next == here() && tokens.startsLine(next + 2)) {
        return false;
      }
      next += 2;
      next = tokens.isOnLine(next, TokenKind.LEFT_PAREN) ? tokens.afterGroup(next) : next;
    }
    return next > here()
        && (tokens.kind(next) == TokenKind.FINAL
            || grammar.variables.startsDeclaration(next)
            || ahead.variableName(next) != NONE);
  }

  /** Reads the annotations before a local, and gives the only one that it may have. */
  Cst.@Nullable Annotation ofLocal() {
    Cst.Annotation kept = null;
    for (Cst.Annotation annotation : annotations()) {
      if (!annotation.name().text().equals(SUPPRESSION)) {
        cursor.report(
            annotation.span(),
            "a local variable takes no annotation but '@SuppressWarnings'",
            help("other annotations stand on a class, function, parameter or field"));
      } else if (kept != null) {
        cursor.report(
            annotation.span(),
            "a local variable takes only one '@SuppressWarnings'",
            help("name all the codes in it: @SuppressWarnings(['a', 'b'])"));
      } else {
        kept = annotation;
      }
    }
    return kept;
  }

  /** Reports and skips annotations at the start of the header of a {@code for} or its kin. */
  void rejectInHeader() {
    if (precedeVariable()
        || (cursor.at(TokenKind.AT)
            && tokens.isWord(here() + 1, SUPPRESSION)
            && tokens.isOnLine(here() + 2, TokenKind.LEFT_PAREN))) {
      cursor.report(
          tokens.span(here()).to(tokens.span(here() + 1)),
          "a variable in the header of a statement takes no annotation",
          help(
              "'@SuppressWarnings' stands on a class, function, field, or a local that is"
                  + " declared by a statement of its own"));
      annotations();
    }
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
