package marcel.parser.grammar;

import static marcel.parser.tokens.TokenTable.NONE;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Span;
import marcel.lexer.TokenKind;
import marcel.parser.Cst;
import org.jspecify.annotations.Nullable;

/** Everything that introduces a variable. A broken declaration still declares what it can. */
final class Variables extends Rules {
  Variables(Grammar grammar) {
    super(grammar);
  }

  /**
   * Whether a variable is declared at {@code start}, well or badly, where an expression could be.
   */
  boolean startsDeclaration(int start) {
    if (tokens.kind(start) == TokenKind.DEF || isNameThenType(start)) {
      return true;
    }
    int name = typeAhead.afterType(start);
    if (name == NONE) {
      return false;
    }
    // No expression starts with a primitive type, or has empty brackets.
    if (typeAhead.isTypeKeyword(start) || typeAhead.isDimension(name - 2)) {
      return !typeAhead.isClassLiteral(start) && !typeAhead.isReferenceToType(start);
    }
    if (tokens.startsLine(name)) {
      return false;
    }
    boolean isAssigned = tokens.kind(name + 1) == TokenKind.ASSIGN;
    return switch (tokens.kind(name)) {
      case NAME -> isAssigned || grammar.statements.endsAt(name + 1) || isArrayAsInC(name);
      case ASSIGN -> tokens.kind(name - 1) == TokenKind.GREATER;
      default -> isAssigned && tokens.isKeyword(name);
    };
  }

  /** Whether {@code List<A> a, b} starts here. {@code String a, b} is parsed as a call. */
  boolean startsSeveral(int start) {
    int name = ahead.variableName(start);
    return name != NONE
        && name > typeAhead.afterTypeName(start)
        && tokens.isOnLine(name + 1, TokenKind.COMMA);
  }

  /** {@code String names[]}; not {@code println names[]}, which lacks an index. */
  private boolean isArrayAsInC(int name) {
    return typeAhead.isEmptyBrackets(name + 1)
        && !Character.isLowerCase(tokens.text(name - 1).codePointAt(0));
  }

  /** Kotlin's {@code val name: Type}, with or without its keyword. */
  private boolean isNameThenType(int start) {
    boolean hasKeyword =
        (tokens.isWord(start, "val") || tokens.isWord(start, "var"))
            && tokens.isOnLine(start + 1, TokenKind.NAME);
    int name = hasKeyword ? start + 1 : start;
    if (tokens.kind(name) != TokenKind.NAME || !tokens.isOnLine(name + 1, TokenKind.COLON)) {
      return false;
    }
    int end = typeAhead.afterType(name + 2);
    return end != NONE && (tokens.kind(end) == TokenKind.ASSIGN || grammar.statements.endsAt(end));
  }

  /** A declaration that stands as a statement, with its end. */
  Cst.Statement declaration() {
    int start = here();
    if (cursor.at(TokenKind.DEF) && tokens.kind(start + 1) == TokenKind.LEFT_PAREN) {
      return destructuring();
    }
    boolean isFinal = cursor.accept(TokenKind.FINAL);
    Cst.Variable variable = variable();
    Cst.Expression first = initializer();
    if (cursor.atOnLine(TokenKind.COMMA)) {
      Cst.Statement several =
          withOthers(new Cst.Local(isFinal, variable, first, cursor.spanFrom(start)));
      grammar.statements.end();
      return several;
    }
    Cst.Expression initializer = ended(first);
    Cst.Local local = new Cst.Local(isFinal, variable, initializer, cursor.spanFrom(start));
    if (!isFinal
        && initializer == null
        && variable.type() instanceof Cst.NamedType type
        && type.span().equals(type.name().span())
        && type.name().parts().size() <= NestingLimit.mostLevels()) {
      return new Cst.LocalOrCall(local, asCall(type.name(), variable), local.span());
    }
    return local;
  }

  /** The same after an annotation, where it cannot be a call. */
  Cst.Statement annotated() {
    int start = here();
    Cst.Annotation annotation = grammar.annotations.ofLocal();
    Cst.Statement read = declaration();
    Cst.Statement declaration = read instanceof Cst.LocalOrCall either ? either.local() : read;
    return annotation == null
        ? declaration
        : new Cst.AnnotatedLocal(annotation, declaration, cursor.spanFrom(start));
  }

  /** A declaration, with any further names that follow it after commas. */
  Cst.Statement withOthers(Cst.Local first) {
    if (!cursor.at(TokenKind.COMMA)) {
      return first;
    }
    Cst.Name firstName = first.variable().name();
    List<Cst.Declarator> declarators = new ArrayList<>();
    declarators.add(
        new Cst.Declarator(
            firstName,
            first.initializer(),
            new Span(firstName.span().start(), first.span().end())));
    while (cursor.accept(TokenKind.COMMA)) {
      int start = here();
      if (ahead.variableName(start) != NONE && !tokens.startsLine(start)) {
        cursor.report(
            tokens.span(start),
            "a declaration has one type, before its first name",
            help("leave this type out, or declare the variable by itself"));
        cursor.moveTo(ahead.variableName(start));
      }
      Cst.Name name =
          grammar.primaries.atNextStatement() && !cursor.at(TokenKind.NAME)
              ? missingVariableName()
              : declaredName();
      declarators.add(new Cst.Declarator(name, initializer(), cursor.spanFrom(start)));
    }
    Span span = new Span(first.span().start(), cursor.gap().end());
    return new Cst.Locals(first.isFinal(), first.variable().type(), declarators, span);
  }

  private static Cst.Call asCall(Cst.QualifiedName callee, Cst.Variable variable) {
    Cst.Expression receiver = null;
    for (Cst.Name part : callee.parts().subList(0, callee.parts().size() - 1)) {
      receiver =
          receiver == null
              ? operand(part)
              : new Cst.Select(receiver, false, part, receiver.span().to(part.span()));
    }
    Span span = variable.name().span();
    Cst.Argument argument = new Cst.Argument(null, operand(variable.name()), span);
    return new Cst.Call(
        receiver, false, callee.last(), null, List.of(argument), null, variable.span());
  }

  /** A local in the parentheses of a control statement. */
  Cst.Local local() {
    int start = here();
    boolean isFinal = cursor.accept(TokenKind.FINAL);
    Cst.Variable variable = variable();
    Cst.Expression initializer = initializer();
    return new Cst.Local(isFinal, variable, initializer, cursor.spanFrom(start));
  }

  /** {@code = value}, if it is there; {@code Invalid} if it or the declaration is broken. */
  Cst.@Nullable Expression initializer() {
    if (cursor.failed()) {
      return new Cst.Invalid(cursor.gap());
    }
    return cursor.accept(TokenKind.ASSIGN)
        ? grammar.expressions.keepIfUsable(grammar.expressions.expression())
        : null;
  }

  /** The same where the statement must end afterwards. */
  Cst.@Nullable Expression finalInitializer() {
    return ended(initializer());
  }

  private Cst.@Nullable Expression ended(Cst.@Nullable Expression value) {
    grammar.statements.end();
    return value == null ? initializerIfFailed() : grammar.expressions.keepIfUsable(value);
  }

  private Cst.@Nullable Expression initializerIfFailed() {
    return cursor.failed() ? new Cst.Invalid(cursor.gap()) : null;
  }

  /** {@code Type name} or {@code def name}. */
  Cst.Variable variable() {
    int start = here();
    if (!cursor.accept(TokenKind.DEF)) {
      return typedVariable();
    }
    Cst.Name name = declaredName();
    return variable(null, name, start);
  }

  /** The variable of a loop, an operation or a destructuring, where a name alone will do. */
  Cst.Variable elementVariable() {
    boolean isLoopColon =
        tokens.kind(here() + 1) == TokenKind.COLON && tokens.kind(here() - 2) == TokenKind.FOR;
    if (!ahead.isLoneName(here()) && !(isLoopColon && cursor.at(TokenKind.NAME))) {
      return variable();
    }
    Cst.Name name = word();
    return new Cst.Variable(null, name, name.span());
  }

  Cst.Variable typedVariable() {
    int start = here();
    if (isNameThenType(start) && tokens.kind(start + 1) == TokenKind.NAME) {
      cursor.advance();
    }
    if (cursor.at(TokenKind.NAME) && lacksType(here() + 1)) {
      return untyped(start);
    }
    Cst.Type type = grammar.types.type();
    Cst.Name name = tokens.followsLineEnd(here()) ? missingVariableName() : declaredName();
    return variable(type, name, start);
  }

  /** In {@code int a[]} the type is not the one that was read, so uses must not be held to it. */
  private Cst.Variable variable(Cst.@Nullable Type type, Cst.Name name, int start) {
    int end = typeAhead.afterBrackets(here());
    if (end == here()) {
      return new Cst.Variable(type, name, cursor.spanFrom(start));
    }
    cursor.report(
        tokens.span(here()),
        "a variable's name takes no brackets",
        help(
            typeAhead.isEmptyBrackets(here())
                ? "the brackets follow the type: int[] values"
                : "the size goes with the value: int[] values = new int[3]"));
    cursor.moveTo(end);
    Cst.Type unknown = new Cst.Invalid(type == null ? tokens.span(start) : type.span());
    return new Cst.Variable(unknown, name, cursor.spanFrom(start));
  }

  private Cst.Name missingVariableName() {
    cursor.expected("a name");
    return missingName();
  }

  private boolean lacksType(int afterName) {
    return switch (tokens.kind(afterName)) {
      case COLON, COMMA, RIGHT_PAREN, IN, ASSIGN, ARROW, ANY_ARROW, ALL_ARROW -> true;
      default -> false;
    };
  }

  private Cst.Variable untyped(int start) {
    Cst.Name name = word();
    int typeEnd = cursor.at(TokenKind.COLON) ? typeAhead.afterType(here() + 1) : NONE;
    if (typeEnd != NONE) {
      Span type = tokens.span(here() + 1).to(tokens.span(typeEnd - 1));
      cursor.report(
          tokens.span(here()),
          "the type comes before the name",
          help(
              "write "
                  + ForeignSyntax.ownType(tokens.source().text(type).replace("=", ""))
                  + " "
                  + name.text()));
      cursor.advance();
      Cst.Type written = grammar.types.type();
      return new Cst.Variable(new Cst.Invalid(written.span()), name, cursor.spanFrom(start));
    }
    String type = tokens.kind(start - 2) == TokenKind.CATCH ? "Exception " : "Object ";
    cursor.report(
        name.span(),
        "expected a type and a name, found only '" + name.text() + "'",
        help("write both, as in " + type + name.text()));
    Span before = new Span(name.span().start(), name.span().start());
    return new Cst.Variable(new Cst.Invalid(before), name, cursor.spanFrom(start));
  }

  private Cst.Statement destructuring() {
    int start = here();
    cursor.advance();
    Cst.Bindings bindings = bindings();
    cursor.expect(TokenKind.ASSIGN);
    Cst.Expression value = grammar.expressions.finalExpression();
    return new Cst.Destructuring(bindings, value, cursor.spanFrom(start));
  }

  /** {@code (T a, _, b)}. */
  Cst.Bindings bindings() {
    int open = here();
    cursor.advance();
    List<Cst.Variable> variables = new ArrayList<>();
    do {
      if (tokens.isWord(here(), "_") && ahead.variableName(here()) == NONE) {
        Cst.Name name = word();
        variables.add(new Cst.Variable(null, name, name.span()));
      } else {
        variables.add(elementVariable());
      }
    } while (cursor.accept(TokenKind.COMMA) && cursor.inList(open));
    cursor.close(open);
    return new Cst.Bindings(variables, cursor.spanFrom(open));
  }
}
