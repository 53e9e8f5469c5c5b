package marcel.tooling.fix.syntax;

import static marcel.tooling.fix.syntax.CodeTokens.NONE;

import java.util.Locale;
import marcel.tooling.fix.change.FileToFix;
import marcel.tooling.fix.change.Rewrite;
import marcel.tooling.fix.syntax.CodeTokens.Run;
import org.jspecify.annotations.Nullable;

/** Locals, fields, the variables of {@code for} and {@code catch}, and the names of types. */
final class VariableRules extends SyntaxRules {
  VariableRules(FileToFix file, CodeTokens tokens) {
    super(file, tokens);
  }

  @Override
  @Nullable Rewrite at(int token) {
    return switch (tokens.text(token)) {
      case "var", "val" ->
          isForeign(token) && !tokens.startsLine(token + 1) ? keyword(token) : null;
      case "for" -> tokens.opens(token + 1, "(") ? loop(token + 1) : null;
      case "catch" -> tokens.opens(token + 1, "(") ? caught(token + 2) : null;
      case "[" -> bracketsAfterName(token);
      default -> tokens.isCapitalized(token) ? kotlinType(token) : null;
    };
  }

  private @Nullable Rewrite keyword(int word) {
    Rewrite rewrite = Rewrite.titled("write 'def name', or 'Type name'");
    if (tokens.opens(word + 1, "(")) {
      return tokens.is(tokens.after(word + 1), "=")
          ? rewrite.replace(tokens.span(word), "def")
          : null;
    }
    int name = word + 1;
    boolean isInHeader = tokens.text(word - 2).matches("for|try") || tokens.is(word - 1, ";");
    if (!tokens.isName(name) || !(statements.startsDeclaration(word) || isInHeader)) {
      return null;
    }
    boolean isTyped = tokens.is(name + 1, ":") && !tokens.is(word - 2, "for");
    int end = isTyped ? types.afterType(name + 2) : name + 1;
    if (end == NONE) {
      return null;
    }
    String type = isTyped ? kotlinTypes.plain(name + 2, end) : "def";
    if (tokens.is(end, "get") && tokens.opens(end + 1, "(")) {
      return tokens.is(word, "val") ? getter(word, end, isTyped ? type + " " : "") : null;
    }
    if (!isTyped && !tokens.text(end).matches("=|:|in")) {
      return null;
    }
    // A final local of a script would be a field, which has its value before any statement runs.
    int constant = statements.modifier(word, "const");
    boolean isFinal =
        constant != NONE || (tokens.is(word, "val") && statements.ownerOf(word) != NONE);
    rewrite = constant == NONE ? rewrite : without(rewrite, constant);
    return replacing(
        rewrite, word, end, (isFinal ? "final " : "") + type + " " + tokens.text(name));
  }

  /** {@code val area: Int get() = …} */
  private Rewrite getter(int word, int get, String type) {
    String name = tokens.text(word + 1);
    String accessor = "get" + name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
    return replacing(
        Rewrite.titled("write a function '" + accessor + "'"),
        word,
        get + 1,
        "fun " + type + accessor);
  }

  /** {@code for (String s : names)} and {@code for (s: String in names)}. */
  private @Nullable Rewrite loop(int open) {
    Run header = tokens.inside(open);
    int colon = tokens.find(header, ":");
    int in = tokens.find(header, "in");
    if (colon == NONE || tokens.find(header, ";") != NONE || (in != NONE && in < colon)) {
      return null;
    }
    Rewrite rewrite = Rewrite.titled("write 'for (Type name in items)'");
    if (colon == open + 2 && in != NONE && types.afterType(colon + 1) == in) {
      return replacing(
          rewrite, open + 1, in, kotlinTypes.plain(colon + 1, in) + " " + tokens.text(open + 1));
    }
    String before = tokens.touchesPrevious(colon) ? " " : "";
    String after = tokens.touchesPrevious(colon + 1) ? " " : "";
    rewrite = tokens.is(open + 1, "final") ? without(rewrite, open + 1) : rewrite;
    return rewrite.replace(tokens.span(colon), before + "in" + after);
  }

  private @Nullable Rewrite caught(int first) {
    Rewrite rewrite = Rewrite.titled("write 'catch (Exception e)'");
    if (tokens.is(first, "final")) {
      return without(rewrite, first);
    }
    if (tokens.is(first, "def") && tokens.is(first + 2, ")")) {
      return rewrite.replace(tokens.span(first), "Exception");
    }
    if (!tokens.isName(first)) {
      return null;
    }
    if (tokens.is(first + 1, ")") && !types.looksLikeType(first)) {
      return rewrite.insert(tokens.start(first), "Exception ");
    }
    int end = types.afterType(first + 2);
    return tokens.is(first + 1, ":") && end != NONE
        ? replacing(
            rewrite, first, end, kotlinTypes.plain(first + 2, end) + " " + tokens.text(first))
        : null;
  }

  /** {@code String names[]} */
  private @Nullable Rewrite bracketsAfterName(int open) {
    int end = open;
    while (tokens.is(end, "[") && tokens.is(end + 1, "]")) {
      end += 2;
    }
    boolean followsType = types.isPrimitive(open - 2) || tokens.isCapitalized(open - 2);
    // In "int a[], b" the second is no array.
    if (end == open
        || !tokens.isName(open - 1)
        || !followsType
        || tokens.startsLine(open - 1)
        || (statements.isAmongStatements(open)
            && tokens.is(expressions.afterExpression(open), ","))) {
      return null;
    }
    Rewrite rewrite = Rewrite.titled("the brackets follow the type");
    return replacing(rewrite.insert(tokens.end(open - 2), tokens.text(open, end)), open, end, "");
  }

  /** {@code x as Int}, {@code Any value}, {@code HashMap<String, Int>()}. */
  private @Nullable Rewrite kotlinType(int name) {
    int end = types.afterType(name);
    if (end == NONE || tokens.is(name - 1, ":") || tokens.is(name - 1, "is")) {
      return null;
    }
    if (tokens.is(end, "(") && tokens.is(name + 1, "<") && !tokens.isSelected(name)) {
      boolean lacksNew = !tokens.is(name - 1, "new") && !tokens.declaresFunction(tokens.text(name));
      return lacksNew
              && !tokens.text(name - 1).matches("class|record")
              && !kotlinTypes.isKotlins(name)
          ? replacing(
              Rewrite.titled("an object is created with 'new'"),
              name,
              end,
              "new " + kotlinTypes.boxed(name, end))
          : null;
    }
    if (!kotlinTypes.isKotlins(name) || !isForeign(name) || tokens.is(name + 1, "(")) {
      return null;
    }
    boolean isPlain =
        tokens.is(name - 1, "as") || (tokens.isName(end) && !tokens.is(name - 1, "instanceof"));
    String own =
        isPlain && end == name + 1
            ? kotlinTypes.plain(name, end)
            : kotlinTypes.boxed(name, name + 1);
    return own.equals(tokens.text(name))
        ? null
        : Rewrite.titled("write '" + own + "'").replace(tokens.span(name), own);
  }
}
