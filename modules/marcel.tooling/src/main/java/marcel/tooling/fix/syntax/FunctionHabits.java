package marcel.tooling.fix.syntax;

import static marcel.tooling.fix.syntax.Words.NONE;

import java.util.Map;
import java.util.Set;
import marcel.tooling.fix.change.Rewrite;
import marcel.tooling.fix.change.Subject;
import marcel.tooling.fix.syntax.Words.Run;
import org.jspecify.annotations.Nullable;

/** The headers of functions, and their parameters. */
final class FunctionHabits extends Habits {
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

  FunctionHabits(Subject file, Words words) {
    super(file, words);
  }

  @Override
  @Nullable Rewrite at(int token) {
    if (words.isAny(token, NEEDLESS_MODIFIERS)) {
      return needlessModifier(token);
    }
    if (words.is(token, "fun") && !words.isSelected(token)) {
      return kotlinHeader(token);
    }
    if (words.opens(token, "(") && holdsParameters(token)) {
      return parameters(token);
    }
    return shapes.isModifier(token) || !shapes.startsDeclaration(token) ? null : javaHeader(token);
  }

  private @Nullable Rewrite needlessModifier(int word) {
    int next = word + 1;
    while (shapes.isModifier(next)) {
      next++;
    }
    boolean precedesMember =
        words.text(next).matches("fun|class|var|val") || parametersAfterType(next) != NONE;
    if (!precedesMember || words.startsLine(word + 1) || !shapes.startsDeclaration(word)) {
      return null;
    }
    Rewrite rewrite = without(Rewrite.titled("leave out '" + words.text(word) + "'"), word);
    String renamed = KOTLIN_OPERATORS.get(words.text(next + 1));
    return words.is(word, "operator") && renamed != null && words.is(next + 2, "(")
        ? rewrite.replace(words.span(next + 1), renamed)
        : rewrite;
  }

  /** {@code fun half(…): Int = …} */
  private @Nullable Rewrite kotlinHeader(int fun) {
    int name = words.is(fun + 1, "<") ? shapes.afterAngles(fun + 1) : fun + 1;
    int open = words.is(name + 1, "(") ? name + 1 : parametersAfterType(name);
    if (name == NONE || !words.opens(open, "(")) {
      return null;
    }
    Rewrite rewrite = Rewrite.titled("write 'fun Result name(Type parameter) -> value'");
    int body = words.after(open);
    if (open == name + 1 && words.is(body, ":") && shapes.afterType(body + 1) != NONE) {
      int end = shapes.afterType(body + 1);
      rewrite =
          rewrite
              .insert(words.start(name), types.plain(body + 1, end) + " ")
              .replace(words.end(body - 1), words.end(end - 1), "");
      body = end;
    }
    if (words.is(body, "=")) {
      rewrite = rewrite.replace(words.span(body), "->");
      // After an arrow these braces would be a block, and not the lambda that they are.
      if (words.opens(body + 1, "{")) {
        rewrite =
            rewrite
                .insert(words.start(body + 1), "(")
                .insert(words.end(words.partner(body + 1)), ")");
      }
    }
    return rewrite.parts().isEmpty() ? null : rewrite;
  }

  /** {@return the parenthesis of {@code <T> Type name(}, or {@code NONE}} */
  private int parametersAfterType(int start) {
    int type = words.is(start, "<") ? shapes.afterAngles(start) : start;
    int name = shapes.afterType(type);
    boolean isHeader =
        name != NONE
            && (shapes.looksLikeType(type) || words.text(type).matches("list|set|dynobj"))
            && words.isName(name)
            && !words.startsLine(name)
            && words.opens(name + 1, "(");
    return isHeader ? name + 1 : NONE;
  }

  /** {@code int half(int n) {…}}, and Groovy's {@code def half(n)} and {@code static half(n)}. */
  private @Nullable Rewrite javaHeader(int start) {
    boolean hasDef = words.is(start, "def");
    int first = hasDef ? start + 1 : start;
    int owner = shapes.ownerOf(start);
    boolean isUntyped =
        (hasDef || shapes.startOfModifiers(start) < start)
            && words.isName(first)
            && !words.isCapitalized(first)
            && words.opens(first + 1, "(");
    int open = isUntyped ? first + 1 : parametersAfterType(first);
    if (open == NONE) {
      return null;
    }
    int body = words.after(open);
    boolean hasBody = words.is(body, "{") || words.is(body, "throws");
    // Math.abs twice(2) { … } could be a call, but only among statements.
    if (owner == NONE && !(hasBody && (hasDef || isUntyped || declaresAll(open)))) {
      return null;
    }
    Rewrite rewrite = Rewrite.titled("a function is declared with 'fun'");
    rewrite =
        hasDef
            ? rewrite.replace(words.span(start), "fun")
            : rewrite.insert(words.start(start), "fun ");
    // A Groovy function gives the value of its last statement, as a block does after an arrow.
    return isUntyped && words.opens(body, "{") && mayEndInValue(body)
        ? rewrite.insert(words.start(body), "-> ")
        : rewrite;
  }

  private boolean declaresAll(int open) {
    return shapes.items(open).stream()
        .allMatch(
            item ->
                words.text(item.from()).matches("final|def|@")
                    || words.text(shapes.afterType(item.from())).matches("\\.\\.\\.|\\p{L}.*")
                    || (words.isName(item.from()) && shapes.isPrimitive(open - 2)));
  }

  private boolean mayEndInValue(int brace) {
    int last = NONE;
    for (int i = brace + 1; i < words.partner(brace); i = words.after(i)) {
      last = shapes.startsStatement(i) ? i : last;
    }
    return last != NONE && !words.isAny(last, GIVE_NO_VALUE);
  }

  /** A Java or Groovy header has its parameters mended a round later, once it has its keyword. */
  private boolean holdsParameters(int open) {
    if (words.is(open - 1, "constructor")) {
      return shapes.startsDeclaration(open - 1);
    }
    for (int i = open - 2; words.isName(open - 1) && i >= 0 && !words.startsLine(i + 1); i--) {
      if (words.is(i, "fun")) {
        return true;
      }
      if (words.text(i).matches("[(){}=;]")) {
        break;
      }
    }
    return false;
  }

  private @Nullable Rewrite parameters(int open) {
    Rewrite rewrite = Rewrite.titled("a parameter is written 'Type name'");
    for (Run item : shapes.items(open)) {
      rewrite = parameter(rewrite, item);
    }
    return rewrite.parts().isEmpty() ? null : rewrite;
  }

  private Rewrite parameter(Rewrite rewrite, Run item) {
    int first = item.from();
    while (words.is(first, "@")) {
      first = shapes.afterName(first + 1);
      first = words.opens(first, "(") ? words.after(first) : first;
    }
    int name = words.is(first, "vararg") ? first + 1 : first;
    int typeEnd = shapes.afterType(name + 2);
    if (words.isName(name) && words.is(name + 1, ":") && typeEnd != NONE) {
      String type = types.plain(name + 2, typeEnd) + (name > first ? "... " : " ");
      return replacing(rewrite, first, typeEnd, type + words.text(name));
    }
    if (words.is(first, "final")) {
      return without(rewrite, first);
    }
    if (words.is(first, "def")) {
      return rewrite.replace(words.span(first), "Object");
    }
    boolean isLone = first + 1 == item.to() || words.is(first + 1, "=");
    if (isLone && words.isName(first) && !shapes.looksLikeType(first)) {
      return rewrite.insert(words.start(first), "Object ");
    }
    return rewrite;
  }
}
