package marcel.tooling.fix.syntax;

import static marcel.tooling.fix.syntax.CodeTokens.NONE;

import java.util.List;
import java.util.Map;
import java.util.Set;
import marcel.lexer.TokenKind;
import marcel.tooling.fix.change.FileToFix;
import marcel.tooling.fix.change.Rewrite;
import marcel.tooling.fix.syntax.CodeTokens.Run;
import org.jspecify.annotations.Nullable;

/** Kotlin's {@code listOf} and its kin, its pairs, and Java's array initialisers. */
final class CollectionRules extends SyntaxRules {
  /**
   * The class of what each function makes. A Kotlin set keeps its order, and a literal does not.
   */
  private static final Map<String, String> MADE_BY =
      Map.ofEntries(
          Map.entry("listOf", "ArrayList"),
          Map.entry("emptyList", "ArrayList"),
          Map.entry("mutableListOf", "ArrayList"),
          Map.entry("arrayListOf", "ArrayList"),
          Map.entry("setOf", "LinkedHashSet"),
          Map.entry("emptySet", "LinkedHashSet"),
          Map.entry("mutableSetOf", "LinkedHashSet"),
          Map.entry("linkedSetOf", "LinkedHashSet"),
          Map.entry("hashSetOf", "HashSet"),
          Map.entry("sortedSetOf", "TreeSet"),
          Map.entry("mapOf", "LinkedHashMap"),
          Map.entry("emptyMap", "LinkedHashMap"),
          Map.entry("mutableMapOf", "LinkedHashMap"),
          Map.entry("linkedMapOf", "LinkedHashMap"),
          Map.entry("hashMapOf", "HashMap"),
          Map.entry("sortedMapOf", "TreeMap"));

  private static final Set<String> ARRAY_FUNCTIONS =
      Set.of(
          "arrayOf",
          "intArrayOf",
          "longArrayOf",
          "doubleArrayOf",
          "floatArrayOf",
          "byteArrayOf",
          "shortArrayOf",
          "charArrayOf",
          "booleanArrayOf");

  CollectionRules(FileToFix file, CodeTokens tokens) {
    super(file, tokens);
  }

  @Override
  @Nullable Rewrite at(int token) {
    if (tokens.opens(token, "{")) {
      return arrayInitializer(token);
    }
    if (tokens.is(token, "to")) {
      return pair(token);
    }
    String made = MADE_BY.get(tokens.text(token));
    int open = tokens.is(token + 1, "<") ? types.afterAngles(token + 1) : token + 1;
    if ((made == null && !tokens.isAny(token, ARRAY_FUNCTIONS))
        || !tokens.opens(open, "(")
        || !isForeign(token)) {
      return null;
    }
    String arguments = kotlinTypes.boxed(token + 1, open);
    if (made == null) {
      return array(token, open, arguments);
    }
    if (tokens.is(open + 1, ")")) {
      return empty(token, open, made, arguments);
    }
    return made.endsWith("Map")
        ? map(token, open, made, arguments)
        : list(token, open, made, arguments);
  }

  private Rewrite empty(int name, int open, String made, String arguments) {
    String text = "new " + made + (arguments.isEmpty() ? "<>" : arguments) + "()";
    if (made.equals("ArrayList") && isDeclaredAs(name, "List")) {
      text = "[]";
    } else if (made.equals("LinkedHashMap") && isDeclaredAs(name, "Map")) {
      text = "[:]";
    }
    return replacing(Rewrite.titled("write '" + text + "'"), name, open + 2, text);
  }

  /** {@return whether the call is all the initialiser of a {@code type<…> name}} */
  private boolean isDeclaredAs(int name, String type) {
    int end = expressions.afterOperand(name);
    for (int i = name - 2; tokens.is(name - 1, "=") && i >= 0 && !tokens.startsLine(i + 1); i--) {
      if (tokens.text(i).matches("(Mutable)?" + type)
          && types.afterType(i) == (tokens.is(i - 1, ":") ? name - 1 : name - 2)) {
        return expressions.afterExpression(name) == end
            && tokens.is(end - 1, ")")
            && isOneCall(name, end);
      }
    }
    return false;
  }

  private boolean isOneCall(int name, int end) {
    return tokens.find(new Run(name, end), "(") == tokens.partner(end - 1);
  }

  private @Nullable Rewrite list(int name, int open, String made, String arguments) {
    List<Run> items = expressions.items(open);
    if (items.stream().anyMatch(item -> tokens.is(item.from(), "*"))) {
      return null;
    }
    if (made.equals("ArrayList") && isDeclaredAs(name, "List")) {
      return enclose(name, open, "[", "]");
    }
    // A literal without a target is an array, and List.of refuses null.
    String factory =
        items.stream().allMatch(this::isNeverNull)
            ? "List.of("
            : items.size() == 1 ? "Collections.singletonList(" : "Arrays.asList(";
    return tokens.is(name, "listOf") && arguments.isEmpty()
        ? enclose(name, open, factory, ")")
        : enclose(
            name,
            open,
            "new " + made + (arguments.isEmpty() ? "<>" : arguments) + "(" + factory,
            "))");
  }

  /** An array is left out too, since {@code List.of} would spread a lone one. */
  private boolean isNeverNull(Run item) {
    int first = tokens.is(item.from(), "-") ? item.from() + 1 : item.from();
    boolean isLiteral =
        tokens.kind(first).category() == TokenKind.Category.STRING
            || tokens.kind(first) == TokenKind.NUMBER
            || tokens.text(first).matches("true|false");
    int call = tokens.is(first, "new") ? first + 1 : first;
    boolean isMade =
        (tokens.isCapitalized(call) && !tokens.text(call).endsWith("Array"))
            || MADE_BY.containsKey(tokens.text(call));
    return (isLiteral && tokens.after(first) == item.to())
        || (isMade && tokens.is(call + 1, "(") && tokens.after(call + 1) == item.to())
        || pairSign(item) != NONE;
  }

  private int pairSign(Run item) {
    return tokens.find(new Run(item.from() + 1, item.to() - 1), "to");
  }

  private @Nullable Rewrite map(int name, int open, String made, String arguments) {
    Rewrite rewrite =
        made.equals("LinkedHashMap") && (arguments.isEmpty() || isDeclaredAs(name, "Map"))
            ? enclose(name, open, "[", "]")
            : enclose(
                name, open, "new " + made + (arguments.isEmpty() ? "<>" : arguments) + "([", "])");
    for (Run item : expressions.items(open)) {
      int sign = pairSign(item);
      if (sign == NONE) {
        return null;
      }
      // A bare name as a key would be a string.
      boolean isName = sign == item.from() + 1 && tokens.isName(item.from());
      rewrite =
          rewrite
              .insert(tokens.start(item.from()), isName ? "(" : "")
              .replace(tokens.end(sign - 1), tokens.end(sign), isName ? "):" : ":");
    }
    return rewrite;
  }

  private Rewrite array(int name, int open, String arguments) {
    String element = tokens.text(name).replaceFirst("[aA]rrayOf", "");
    if (element.isEmpty() && arguments.length() > 2) {
      element = arguments.substring(1, arguments.length() - 1);
    }
    return element.isEmpty()
        ? enclose(name, open, "[", "]")
        : typedArray(name, open, element + "[]");
  }

  private Rewrite typedArray(int first, int open, String type) {
    return expressions.standsAlone(new Run(first, tokens.after(open)))
        ? enclose(first, open, "[", "] as " + type)
        : enclose(first, open, "([", "] as " + type + ")");
  }

  /** {@return the rewrite that puts other text around what a bracket holds} */
  private Rewrite enclose(int first, int open, String before, String after) {
    Rewrite rewrite = Rewrite.titled("write '" + before + "…" + after + "'");
    rewrite =
        replacing(rewrite, first, open + 1, before)
            .replace(tokens.span(tokens.partner(open)), after);
    return Character.isLetter(before.charAt(0))
        ? rewrite
        : expressions.keepingBareCall(rewrite, first);
  }

  private @Nullable Rewrite pair(int to) {
    if (!isInfix(to) || MADE_BY.getOrDefault(calleeAround(to), "").endsWith("Map")) {
      return null;
    }
    Run both = expressions.aroundInfix(to);
    return both.to() == NONE
        ? null
        : Rewrite.titled("write 'Map.entry(a, b)'")
            .insert(tokens.start(both.from()), "Map.entry(")
            .replace(tokens.end(to - 1), tokens.end(to), ",")
            .insert(tokens.end(both.to() - 1), ")");
  }

  private String calleeAround(int token) {
    int open = tokens.enclosing(token);
    return tokens.is(open, "(") && tokens.partner(open) != NONE
        ? tokens.text(expressions.startOfOperand(tokens.partner(open)))
        : "";
  }

  /** {@code int[] sizes = {1, 2}} and {@code new int[] {1, 2}}. */
  private @Nullable Rewrite arrayInitializer(int brace) {
    int end = tokens.is(brace - 1, "=") ? brace - 2 : brace;
    int type = end;
    while (tokens.is(type - 1, "]") && tokens.is(type - 2, "[")) {
      type -= 2;
    }
    if (type == end) {
      return null;
    }
    int first = expressions.startOfOperand(type - 1);
    if (end == brace && !tokens.is(first, "new")) {
      return null;
    }
    Rewrite rewrite =
        end == brace
            ? typedArray(first, brace, tokens.text(first + 1, brace))
            : enclose(brace, brace, "[", "]");
    return withInnerBrackets(rewrite, brace, (end - type) / 2 - 1);
  }

  private Rewrite withInnerBrackets(Rewrite outer, int brace, int levels) {
    Rewrite rewrite = outer;
    for (Run item : levels > 0 ? expressions.items(brace) : List.<Run>of()) {
      if (tokens.opens(item.from(), "{")) {
        rewrite =
            withInnerBrackets(rewrite, item.from(), levels - 1)
                .replace(tokens.span(item.from()), "[")
                .replace(tokens.span(tokens.partner(item.from())), "]");
      }
    }
    return rewrite;
  }
}
