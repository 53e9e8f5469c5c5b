package marcel.tooling.fix.syntax;

import static marcel.tooling.fix.syntax.CodeTokens.NONE;

import java.util.Map;
import java.util.Set;
import marcel.tooling.fix.change.FileToFix;
import marcel.tooling.fix.change.Rewrite;
import marcel.tooling.fix.syntax.CodeTokens.Run;
import org.jspecify.annotations.Nullable;

/** The headers of functions, and their parameters. */
final class FunctionRules extends SyntaxRules {
  private static final Set<String> NEEDLESS_MODIFIERS =
      Set.of("default", "open", "lateinit", "strictfp", "tailrec", "infix", "operator");
  private static final Map<String, String> KOTLIN_OPERATORS =
      Map.of(
          "get",
          "getAt",
          "set",
          "putAt",
          "times",
          "multiply",
          "rem",
          "mod",
          "unaryMinus",
          "negate");
  private static final Set<String> GIVE_NO_VALUE =
      Set.of("return", "throw", "for", "while", "do", "assert", "print", "println", "printf");

  FunctionRules(FileToFix file, CodeTokens tokens) {
    super(file, tokens);
  }

  @Override
  @Nullable Rewrite at(int token) {
    if (tokens.isAny(token, NEEDLESS_MODIFIERS)) {
      return needlessModifier(token);
    }
    if (tokens.is(token, "fun") && !tokens.isSelected(token)) {
      return kotlinHeader(token);
    }
    if (tokens.opens(token, "(") && holdsParameters(token)) {
      return parameters(token);
    }
    return statements.isModifier(token) || !statements.startsDeclaration(token)
        ? null
        : javaHeader(token);
  }

  private @Nullable Rewrite needlessModifier(int word) {
    int next = word + 1;
    while (statements.isModifier(next)) {
      next++;
    }
    boolean precedesMember =
        tokens.text(next).matches("fun|class|var|val") || parametersAfterType(next) != NONE;
    if (!precedesMember || tokens.startsLine(word + 1) || !statements.startsDeclaration(word)) {
      return null;
    }
    Rewrite rewrite = without(Rewrite.titled("leave out '" + tokens.text(word) + "'"), word);
    String renamed = KOTLIN_OPERATORS.get(tokens.text(next + 1));
    return tokens.is(word, "operator") && renamed != null && tokens.is(next + 2, "(")
        ? rewrite.replace(tokens.span(next + 1), renamed)
        : rewrite;
  }

  /** {@code fun half(…): Int = …} */
  private @Nullable Rewrite kotlinHeader(int fun) {
    int name = tokens.is(fun + 1, "<") ? types.afterAngles(fun + 1) : fun + 1;
    int open = tokens.is(name + 1, "(") ? name + 1 : parametersAfterType(name);
    if (name == NONE || !tokens.opens(open, "(")) {
      return null;
    }
    Rewrite rewrite = Rewrite.titled("write 'fun Result name(Type parameter) -> value'");
    int body = tokens.after(open);
    if (open == name + 1 && tokens.is(body, ":") && types.afterType(body + 1) != NONE) {
      int end = types.afterType(body + 1);
      rewrite =
          rewrite
              .insert(tokens.start(name), kotlinTypes.plain(body + 1, end) + " ")
              .replace(tokens.end(body - 1), tokens.end(end - 1), "");
      body = end;
    }
    if (tokens.is(body, "=")) {
      rewrite = rewrite.replace(tokens.span(body), "->");
      // After an arrow these braces would be a block, and not the lambda that they are.
      if (tokens.opens(body + 1, "{")) {
        rewrite =
            rewrite
                .insert(tokens.start(body + 1), "(")
                .insert(tokens.end(tokens.partner(body + 1)), ")");
      }
    }
    return rewrite.parts().isEmpty() ? null : rewrite;
  }

  /** {@return the parenthesis of {@code <T> Type name(}, or {@code NONE}} */
  private int parametersAfterType(int start) {
    int type = tokens.is(start, "<") ? types.afterAngles(start) : start;
    int name = types.afterType(type);
    boolean isHeader =
        name != NONE
            && (types.looksLikeType(type) || tokens.text(type).matches("list|set|dynobj"))
            && tokens.isName(name)
            && !tokens.startsLine(name)
            && tokens.opens(name + 1, "(");
    return isHeader ? name + 1 : NONE;
  }

  /** {@code int half(int n) {…}}, and Groovy's {@code def half(n)} and {@code static half(n)}. */
  private @Nullable Rewrite javaHeader(int start) {
    boolean hasDef = tokens.is(start, "def");
    int first = hasDef ? start + 1 : start;
    int owner = statements.ownerOf(start);
    boolean isUntyped =
        (hasDef || statements.startOfModifiers(start) < start)
            && tokens.isName(first)
            && !tokens.isCapitalized(first)
            && tokens.opens(first + 1, "(");
    int open = isUntyped ? first + 1 : parametersAfterType(first);
    if (open == NONE) {
      return null;
    }
    int body = tokens.after(open);
    boolean hasBody = tokens.is(body, "{") || tokens.is(body, "throws");
    // Math.abs twice(2) { … } could be a call, but only among statements.
    if (owner == NONE && !(hasBody && (hasDef || isUntyped || declaresAll(open)))) {
      return null;
    }
    Rewrite rewrite = Rewrite.titled("a function is declared with 'fun'");
    rewrite =
        hasDef
            ? rewrite.replace(tokens.span(start), "fun")
            : rewrite.insert(tokens.start(start), "fun ");
    // A Groovy function gives the value of its last statement, as a block does after an arrow.
    return isUntyped && tokens.opens(body, "{") && mayEndInValue(body)
        ? rewrite.insert(tokens.start(body), "-> ")
        : rewrite;
  }

  private boolean declaresAll(int open) {
    return expressions.items(open).stream()
        .allMatch(
            item ->
                tokens.text(item.from()).matches("final|def|@")
                    || tokens.text(types.afterType(item.from())).matches("\\.\\.\\.|\\p{L}.*")
                    || (tokens.isName(item.from()) && types.isPrimitive(open - 2)));
  }

  private boolean mayEndInValue(int brace) {
    int last = NONE;
    for (int i = brace + 1; i < tokens.partner(brace); i = tokens.after(i)) {
      last = statements.startsStatement(i) ? i : last;
    }
    return last != NONE && !tokens.isAny(last, GIVE_NO_VALUE);
  }

  /** A Java or Groovy header has its parameters mended a round later, once it has its keyword. */
  private boolean holdsParameters(int open) {
    if (tokens.is(open - 1, "constructor")) {
      return statements.startsDeclaration(open - 1);
    }
    for (int i = open - 2; tokens.isName(open - 1) && i >= 0 && !tokens.startsLine(i + 1); i--) {
      if (tokens.is(i, "fun")) {
        return true;
      }
      if (tokens.text(i).matches("[(){}=;]")) {
        break;
      }
    }
    return false;
  }

  private @Nullable Rewrite parameters(int open) {
    Rewrite rewrite = Rewrite.titled("a parameter is written 'Type name'");
    for (Run item : expressions.items(open)) {
      rewrite = parameter(rewrite, item);
    }
    return rewrite.parts().isEmpty() ? null : rewrite;
  }

  private Rewrite parameter(Rewrite rewrite, Run item) {
    int first = item.from();
    while (tokens.is(first, "@")) {
      first = types.afterName(first + 1);
      first = tokens.opens(first, "(") ? tokens.after(first) : first;
    }
    int name = tokens.is(first, "vararg") ? first + 1 : first;
    int typeEnd = types.afterType(name + 2);
    if (tokens.isName(name) && tokens.is(name + 1, ":") && typeEnd != NONE) {
      String type = kotlinTypes.plain(name + 2, typeEnd) + (name > first ? "... " : " ");
      return replacing(rewrite, first, typeEnd, type + tokens.text(name));
    }
    if (tokens.is(first, "final")) {
      return without(rewrite, first);
    }
    if (tokens.is(first, "def")) {
      return rewrite.replace(tokens.span(first), "Object");
    }
    boolean isLone = first + 1 == item.to() || tokens.is(first + 1, "=");
    if (isLone && tokens.isName(first) && !types.looksLikeType(first)) {
      return rewrite.insert(tokens.start(first), "Object ");
    }
    return rewrite;
  }
}
