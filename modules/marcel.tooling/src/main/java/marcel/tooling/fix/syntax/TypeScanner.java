package marcel.tooling.fix.syntax;

import static marcel.tooling.fix.syntax.CodeTokens.NONE;

import java.util.Set;

/** Finds where a type starts and ends, in any of the four languages. */
final class TypeScanner {
  /** Longer than any real type, and short enough to keep the search for its end linear. */
  private static final int LONGEST_TYPE = 120;

  private static final Set<String> PRIMITIVES =
      Set.of("bool", "boolean", "byte", "short", "char", "int", "long", "float", "double", "void");
  private static final Set<String> IN_TYPE_ARGUMENTS =
      Set.of(".", ",", "?", "*", "[", "]", "(", ")", "->", "&", "extends", "super", "in", ":");

  private final CodeTokens tokens;

  TypeScanner(CodeTokens tokens) {
    this.tokens = tokens;
  }

  boolean isPrimitive(int index) {
    return tokens.isAny(index, PRIMITIVES);
  }

  /** {@return the index after the type that starts here, or {@code NONE}} */
  int afterType(int start) {
    int index = start;
    // Kotlin's (Int) -> String
    while (tokens.opens(index, "(") && tokens.is(tokens.after(index), "->")) {
      index = tokens.after(index) + 1;
    }
    if (tokens.opens(index, "(") && tokens.find(tokens.inside(index), "->") != NONE) {
      index = tokens.after(index);
    } else if (tokens.isName(index) || isPrimitive(index) || tokens.is(index, "dynobj")) {
      index = afterName(index);
      index = afterAngles(index) == NONE ? index : afterAngles(index);
    } else {
      return NONE;
    }
    while (tokens.is(index, "[") && tokens.is(index + 1, "]")) {
      index += 2;
    }
    index += tokens.is(index, "?") && tokens.touchesPrevious(index) ? 1 : 0;
    return index - start > LONGEST_TYPE ? NONE : index;
  }

  /** {@return the index after a name and those that follow it behind dots} */
  int afterName(int start) {
    int index = start + 1;
    while (tokens.is(index, ".") && tokens.isName(index + 1) && !tokens.startsLine(index)) {
      index += 2;
    }
    return index;
  }

  /** {@return the index after the type arguments or parameters that open here, or {@code NONE}} */
  int afterAngles(int less) {
    int depth = 0;
    for (int i = less; tokens.is(less, "<") && i < less + LONGEST_TYPE; i++) {
      if (tokens.is(i, "<")) {
        depth++;
      } else if (tokens.text(i).matches(">+")) {
        depth -= tokens.text(i).length();
      } else if (!tokens.isName(i) && !isPrimitive(i) && !tokens.isAny(i, IN_TYPE_ARGUMENTS)) {
        return NONE;
      }
      if (depth <= 0) {
        return depth == 0 && tokens.enclosing(i) == tokens.enclosing(less) ? i + 1 : NONE;
      }
    }
    return NONE;
  }

  /** {@return where the type arguments that end before this token open, or {@code NONE}} */
  int startOfAngles(int after) {
    for (int i = after - 2; tokens.text(after - 1).endsWith(">") && i > after - LONGEST_TYPE; i--) {
      if (afterAngles(i) == after && tokens.touchesPrevious(i)) {
        return i;
      }
    }
    return NONE;
  }

  /** {@return whether the name that starts here is spelled as types are} */
  boolean looksLikeType(int start) {
    return isPrimitive(start)
        || (tokens.isName(start) && tokens.isCapitalized(afterName(start) - 1));
  }
}
