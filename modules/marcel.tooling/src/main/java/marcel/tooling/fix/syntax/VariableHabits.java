package marcel.tooling.fix.syntax;

import static marcel.tooling.fix.syntax.Words.NONE;

import java.util.Locale;
import marcel.tooling.fix.change.Rewrite;
import marcel.tooling.fix.change.Subject;
import marcel.tooling.fix.syntax.Words.Run;
import org.jspecify.annotations.Nullable;

/** Locals, fields, the variables of {@code for} and {@code catch}, and the names of types. */
final class VariableHabits extends Habits {
  VariableHabits(Subject file, Words words) {
    super(file, words);
  }

  @Override
  @Nullable Rewrite at(int token) {
    return switch (words.text(token)) {
      case "var", "val" -> isForeign(token) && !words.startsLine(token + 1) ? keyword(token) : null;
      case "for" -> words.opens(token + 1, "(") ? loop(token + 1) : null;
      case "catch" -> words.opens(token + 1, "(") ? caught(token + 2) : null;
      case "[" -> bracketsAfterName(token);
      default -> words.isCapitalized(token) ? kotlinType(token) : null;
    };
  }

  private @Nullable Rewrite keyword(int word) {
    Rewrite rewrite = Rewrite.titled("write 'def name', or 'Type name'");
    if (words.opens(word + 1, "(")) {
      return words.is(words.after(word + 1), "=") ? rewrite.replace(words.span(word), "def") : null;
    }
    int name = word + 1;
    boolean isInHeader = words.text(word - 2).matches("for|try") || words.is(word - 1, ";");
    if (!words.isName(name) || !(shapes.startsDeclaration(word) || isInHeader)) {
      return null;
    }
    boolean isTyped = words.is(name + 1, ":") && !words.is(word - 2, "for");
    int end = isTyped ? shapes.afterType(name + 2) : name + 1;
    if (end == NONE) {
      return null;
    }
    String type = isTyped ? types.plain(name + 2, end) : "def";
    if (words.is(end, "get") && words.opens(end + 1, "(")) {
      return words.is(word, "val") ? getter(word, end, isTyped ? type + " " : "") : null;
    }
    if (!isTyped && !words.text(end).matches("=|:|in")) {
      return null;
    }
    // A final local of a script would be a field, which has its value before any statement runs.
    int constant = shapes.modifier(word, "const");
    boolean isFinal = constant != NONE || (words.is(word, "val") && shapes.ownerOf(word) != NONE);
    rewrite = constant == NONE ? rewrite : without(rewrite, constant);
    return replacing(rewrite, word, end, (isFinal ? "final " : "") + type + " " + words.text(name));
  }

  /** {@code val area: Int get() = …} */
  private Rewrite getter(int word, int get, String type) {
    String name = words.text(word + 1);
    String accessor = "get" + name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
    return replacing(
        Rewrite.titled("write a function '" + accessor + "'"),
        word,
        get + 1,
        "fun " + type + accessor);
  }

  /** {@code for (String s : names)} and {@code for (s: String in names)}. */
  private @Nullable Rewrite loop(int open) {
    Run header = words.inside(open);
    int colon = words.find(header, ":");
    int in = words.find(header, "in");
    if (colon == NONE || words.find(header, ";") != NONE || (in != NONE && in < colon)) {
      return null;
    }
    Rewrite rewrite = Rewrite.titled("write 'for (Type name in items)'");
    if (colon == open + 2 && in != NONE && shapes.afterType(colon + 1) == in) {
      return replacing(
          rewrite, open + 1, in, types.plain(colon + 1, in) + " " + words.text(open + 1));
    }
    String before = words.touchesPrevious(colon) ? " " : "";
    String after = words.touchesPrevious(colon + 1) ? " " : "";
    rewrite = words.is(open + 1, "final") ? without(rewrite, open + 1) : rewrite;
    return rewrite.replace(words.span(colon), before + "in" + after);
  }

  private @Nullable Rewrite caught(int first) {
    Rewrite rewrite = Rewrite.titled("write 'catch (Exception e)'");
    if (words.is(first, "final")) {
      return without(rewrite, first);
    }
    if (words.is(first, "def") && words.is(first + 2, ")")) {
      return rewrite.replace(words.span(first), "Exception");
    }
    if (!words.isName(first)) {
      return null;
    }
    if (words.is(first + 1, ")") && !shapes.looksLikeType(first)) {
      return rewrite.insert(words.start(first), "Exception ");
    }
    int end = shapes.afterType(first + 2);
    return words.is(first + 1, ":") && end != NONE
        ? replacing(rewrite, first, end, types.plain(first + 2, end) + " " + words.text(first))
        : null;
  }

  /** {@code String names[]} */
  private @Nullable Rewrite bracketsAfterName(int open) {
    int end = open;
    while (words.is(end, "[") && words.is(end + 1, "]")) {
      end += 2;
    }
    boolean followsType = shapes.isPrimitive(open - 2) || words.isCapitalized(open - 2);
    // In "int a[], b" the second is no array.
    if (end == open
        || !words.isName(open - 1)
        || !followsType
        || words.startsLine(open - 1)
        || (shapes.isAmongStatements(open) && words.is(shapes.afterExpression(open), ","))) {
      return null;
    }
    Rewrite rewrite = Rewrite.titled("the brackets follow the type");
    return replacing(rewrite.insert(words.end(open - 2), words.text(open, end)), open, end, "");
  }

  /** {@code x as Int}, {@code Any value}, {@code HashMap<String, Int>()}. */
  private @Nullable Rewrite kotlinType(int name) {
    int end = shapes.afterType(name);
    if (end == NONE || words.is(name - 1, ":") || words.is(name - 1, "is")) {
      return null;
    }
    if (words.is(end, "(") && words.is(name + 1, "<") && !words.isSelected(name)) {
      boolean lacksNew = !words.is(name - 1, "new") && !words.declaresFunction(words.text(name));
      return lacksNew && !words.text(name - 1).matches("class|record") && !types.isKotlins(name)
          ? replacing(
              Rewrite.titled("an object is created with 'new'"),
              name,
              end,
              "new " + types.boxed(name, end))
          : null;
    }
    if (!types.isKotlins(name) || !isForeign(name) || words.is(name + 1, "(")) {
      return null;
    }
    boolean isPlain =
        words.is(name - 1, "as") || (words.isName(end) && !words.is(name - 1, "instanceof"));
    String own = isPlain && end == name + 1 ? types.plain(name, end) : types.boxed(name, name + 1);
    return own.equals(words.text(name))
        ? null
        : Rewrite.titled("write '" + own + "'").replace(words.span(name), own);
  }
}
