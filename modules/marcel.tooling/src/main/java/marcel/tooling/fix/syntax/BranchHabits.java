package marcel.tooling.fix.syntax;

import static marcel.tooling.fix.syntax.Words.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import marcel.parser.Cst;
import marcel.tooling.fix.change.Rewrite;
import marcel.tooling.fix.change.Subject;
import marcel.tooling.fix.syntax.Words.Run;
import org.jspecify.annotations.Nullable;

/** Java's {@code case}, and Kotlin's {@code when (x)} and its {@code if} as a value. */
final class BranchHabits extends Habits {
  private static final String TITLE = "a branch is written 'label -> statement'";

  BranchHabits(Subject file, Words words) {
    super(file, words);
  }

  @Override
  @Nullable Rewrite at(int token) {
    boolean hasSubject = words.opens(token + 1, "(") && words.opens(words.after(token + 1), "{");
    return switch (words.text(token)) {
      case "when" -> hasSubject && !words.isSelected(token) ? when(token) : null;
      case "switch" -> hasSubject ? cases(words.after(token + 1)) : null;
      case "if" -> words.opens(token + 1, "(") && isValue(token) ? conditional(token) : null;
      default -> null;
    };
  }

  private Rewrite when(int keyword) {
    Rewrite rewrite =
        Rewrite.titled("write 'switch' to compare one value")
            .replace(words.span(keyword), "switch");
    if (words.is(keyword + 2, "val")) {
      return rewrite.replace(words.span(keyword + 2), "def");
    }
    // A switch calls its subject 'it' unless it has a name, which would hide a lambda's 'it'.
    boolean hidesIt =
        !words.text(words.inside(keyword + 1)).equals("it")
            && words.mentions(words.inside(words.after(keyword + 1)), Set.of("it"))
            && isInLambda(keyword);
    return hidesIt
        ? rewrite.insert(words.start(keyword + 2), "def " + file.freshName("subject") + " = ")
        : rewrite;
  }

  private boolean isInLambda(int token) {
    return file.around(words.span(token)).stream().anyMatch(Cst.Lambda.class::isInstance);
  }

  private @Nullable Rewrite cases(int brace) {
    List<Run> groups = new ArrayList<>();
    int start = NONE;
    for (int i = brace + 1; i <= words.partner(brace); i = words.after(i)) {
      boolean isLabel =
          words.text(i).matches("case|default")
              && (words.startsLine(i) || words.text(i - 1).matches("[{};:]"));
      if (isLabel || i == words.partner(brace)) {
        if (start != NONE) {
          groups.add(new Run(start, i));
        }
        start = i;
      }
    }
    if (groups.isEmpty() || groups.getFirst().from() != brace + 1 || !isForeign(brace + 1)) {
      return null;
    }
    Rewrite rewrite = Rewrite.titled(TITLE);
    boolean isJoined = false;
    for (Run group : groups) {
      int sign = signOf(group);
      if (sign == NONE || (isJoined && words.is(group.from(), "default"))) {
        return null;
      }
      rewrite = label(rewrite, group, sign);
      isJoined = sign == group.to() - 1 && !group.equals(groups.getLast());
      if (isJoined && words.is(group.from(), "case")) {
        rewrite = rewrite.replace(words.span(sign), ",");
      } else if (words.is(sign, ":")) {
        rewrite = statements(rewrite, sign, group.to(), group.equals(groups.getLast()));
      } else if (words.opens(sign + 1, "{")) {
        rewrite = withoutYield(rewrite, words.inside(sign + 1));
      }
      if (rewrite == null) {
        return null;
      }
    }
    return rewrite;
  }

  private int signOf(Run group) {
    for (int i = group.from(); i < group.to(); i = words.after(i)) {
      if (words.is(i, ":") || words.is(i, "->")) {
        return i;
      }
    }
    return NONE;
  }

  private Rewrite label(Rewrite rewrite, Run group, int sign) {
    if (words.is(group.from(), "default")) {
      return rewrite.replace(words.span(group.from()), "else");
    }
    int guard = words.find(new Run(group.from(), sign), "when");
    Rewrite bare = without(rewrite, group.from());
    return guard == NONE ? bare : bare.replace(words.span(guard), "if");
  }

  private int lastStatement(Run run) {
    int last = NONE;
    for (int i = run.from(); i < run.to(); i = words.after(i)) {
      last = i == run.from() || (shapes.startsStatement(i) && !words.is(i, ";")) ? i : last;
    }
    return last;
  }

  private @Nullable Rewrite withoutYield(Rewrite rewrite, Run body) {
    int last = lastStatement(body);
    if (!words.is(last, "yield")) {
      return words.mentions(body, Set.of("yield")) ? null : rewrite;
    }
    return words.mentions(new Run(body.from(), last), Set.of("yield"))
        ? null
        : without(rewrite, last);
  }

  /** Marcel's branches never fall through, and a {@code break} in one would leave a loop. */
  private @Nullable Rewrite statements(Rewrite labelled, int colon, int end, boolean isLast) {
    boolean isBlock = words.opens(colon + 1, "{") && words.after(colon + 1) == end;
    Run body = isBlock ? words.inside(colon + 1) : new Run(colon + 1, end);
    int last = lastStatement(body);
    boolean breaks = words.is(last, "break") && (words.is(last + 1, ";") || last + 1 == body.to());
    boolean isGuarded =
        words.is(last - 1, "else") || (words.is(last - 1, ")") && !shapes.endsOperand(last - 1));
    boolean leaves =
        !isGuarded && (breaks || words.text(last).matches("return|throw|continue|yield"));
    Run kept = breaks ? new Run(body.from(), last) : body;
    if (!(leaves || (isLast && !breaks)) || words.mentions(kept, Set.of("break"))) {
      return null;
    }
    Rewrite rewrite = withoutYield(labelled, kept);
    if (rewrite == null) {
      return null;
    }
    boolean needsBraces =
        !isBlock && (kept.from() == kept.to() || lastStatement(kept) != kept.from());
    rewrite = rewrite.replace(words.span(colon), needsBraces ? " -> {" : " ->");
    String close = needsBraces ? "}" : "";
    if (breaks && needsBraces && words.startsLine(last)) {
      int lineStart = words.start(last) - words.indentAt(last).length();
      return rewrite.replace(lineStart, words.end(body.to() - 1), words.indentAt(colon) + close);
    }
    if (needsBraces) {
      boolean isOneLine = words.line(colon) == words.line(body.to() - 1);
      close =
          (isOneLine ? " " : file.lineBreakAt(words.end(colon)) + words.indentAt(colon)) + close;
    }
    return breaks
        ? rewrite.replace(endBefore(last), words.end(body.to() - 1), close)
        : rewrite.insert(words.startsLine(end) ? lineEnd(end - 1) : words.end(end - 1), close);
  }

  /** {@return where the text before a token ends, which may be a comment} */
  private int endBefore(int token) {
    return words.startsLine(token)
        ? file.source().lineSpan(words.line(token) - 1).end()
        : words.end(token - 1);
  }

  private int lineEnd(int token) {
    return file.source().lineSpan(file.source().line(words.end(token))).end();
  }

  /** After an arrow, an {@code if} is Marcel too. */
  private boolean isValue(int keyword) {
    boolean isArgument =
        words.is(words.enclosing(keyword), "(") && words.text(keyword - 1).matches("[(,]");
    return isArgument
        || words.text(keyword - 1).matches("[-+*/]?=|\\$\\{")
        || (words.is(keyword - 1, "return") && !words.startsLine(keyword));
  }

  /** {@code if (a) b else c} is {@code a ? b : c}, where no branch is a block. */
  private @Nullable Rewrite conditional(int keyword) {
    Rewrite rewrite = Rewrite.titled("write 'condition ? a : b'");
    int branch = keyword;
    while (words.is(branch, "if") && words.opens(branch + 1, "(")) {
      int then = words.after(branch + 1);
      int otherwise = words.find(new Run(then, shapes.afterExpression(then)), "else");
      if (otherwise == NONE || !isPlainValue(then) || words.is(then, "if")) {
        return null;
      }
      Run condition = words.inside(branch + 1);
      boolean isLoose = words.find(condition, "?:") != NONE || words.find(condition, "?") != NONE;
      rewrite =
          rewrite
              .replace(words.start(branch), words.end(branch + 1), isLoose ? "(" : "")
              .replace(words.span(then - 1), isLoose ? ") ?" : " ?")
              .replace(words.span(otherwise), ":");
      branch = otherwise + 1;
    }
    return isPlainValue(branch) ? rewrite : null;
  }

  private boolean isPlainValue(int first) {
    return !words.text(first).matches("\\{|return|throw|break|continue");
  }
}
