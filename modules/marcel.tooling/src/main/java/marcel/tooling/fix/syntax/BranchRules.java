package marcel.tooling.fix.syntax;

import static marcel.tooling.fix.syntax.CodeTokens.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import marcel.parser.Cst;
import marcel.tooling.fix.change.FileToFix;
import marcel.tooling.fix.change.Rewrite;
import marcel.tooling.fix.syntax.CodeTokens.Run;
import org.jspecify.annotations.Nullable;

/** Java's {@code case}, and Kotlin's {@code when (x)} and its {@code if} as a value. */
final class BranchRules extends SyntaxRules {
  private static final String TITLE = "a branch is written 'label -> statement'";

  BranchRules(FileToFix file, CodeTokens tokens) {
    super(file, tokens);
  }

  @Override
  @Nullable Rewrite at(int token) {
    boolean hasSubject = tokens.opens(token + 1, "(") && tokens.opens(tokens.after(token + 1), "{");
    return switch (tokens.text(token)) {
      case "when" -> hasSubject && !tokens.isSelected(token) ? when(token) : null;
      case "switch" -> hasSubject ? cases(tokens.after(token + 1)) : null;
      case "if" -> tokens.opens(token + 1, "(") && isValue(token) ? conditional(token) : null;
      default -> null;
    };
  }

  private Rewrite when(int keyword) {
    Rewrite rewrite =
        Rewrite.titled("write 'switch' to compare one value")
            .replace(tokens.span(keyword), "switch");
    if (tokens.is(keyword + 2, "val")) {
      return rewrite.replace(tokens.span(keyword + 2), "def");
    }
    // A switch calls its subject 'it' unless it has a name, which would hide a lambda's 'it'.
    boolean hidesIt =
        !tokens.text(tokens.inside(keyword + 1)).equals("it")
            && tokens.mentions(tokens.inside(tokens.after(keyword + 1)), Set.of("it"))
            && isInLambda(keyword);
    return hidesIt
        ? rewrite.insert(tokens.start(keyword + 2), "def " + file.freshName("subject") + " = ")
        : rewrite;
  }

  private boolean isInLambda(int token) {
    return file.around(tokens.span(token)).stream().anyMatch(Cst.Lambda.class::isInstance);
  }

  private @Nullable Rewrite cases(int brace) {
    List<Run> groups = new ArrayList<>();
    int start = NONE;
    for (int i = brace + 1; i <= tokens.partner(brace); i = tokens.after(i)) {
      boolean isLabel =
          tokens.text(i).matches("case|default")
              && (tokens.startsLine(i) || tokens.text(i - 1).matches("[{};:]"));
      if (isLabel || i == tokens.partner(brace)) {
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
      if (sign == NONE || (isJoined && tokens.is(group.from(), "default"))) {
        return null;
      }
      rewrite = label(rewrite, group, sign);
      isJoined = sign == group.to() - 1 && !group.equals(groups.getLast());
      if (isJoined && tokens.is(group.from(), "case")) {
        rewrite = rewrite.replace(tokens.span(sign), ",");
      } else if (tokens.is(sign, ":")) {
        rewrite = branchBody(rewrite, sign, group.to(), group.equals(groups.getLast()));
      } else if (tokens.opens(sign + 1, "{")) {
        rewrite = withoutYield(rewrite, tokens.inside(sign + 1));
      }
      if (rewrite == null) {
        return null;
      }
    }
    return rewrite;
  }

  private int signOf(Run group) {
    for (int i = group.from(); i < group.to(); i = tokens.after(i)) {
      if (tokens.is(i, ":") || tokens.is(i, "->")) {
        return i;
      }
    }
    return NONE;
  }

  private Rewrite label(Rewrite rewrite, Run group, int sign) {
    if (tokens.is(group.from(), "default")) {
      return rewrite.replace(tokens.span(group.from()), "else");
    }
    int guard = tokens.find(new Run(group.from(), sign), "when");
    Rewrite bare = without(rewrite, group.from());
    return guard == NONE ? bare : bare.replace(tokens.span(guard), "if");
  }

  private int lastStatement(Run run) {
    int last = NONE;
    for (int i = run.from(); i < run.to(); i = tokens.after(i)) {
      last = i == run.from() || (statements.startsStatement(i) && !tokens.is(i, ";")) ? i : last;
    }
    return last;
  }

  private @Nullable Rewrite withoutYield(Rewrite rewrite, Run body) {
    int last = lastStatement(body);
    if (!tokens.is(last, "yield")) {
      return tokens.mentions(body, Set.of("yield")) ? null : rewrite;
    }
    return tokens.mentions(new Run(body.from(), last), Set.of("yield"))
        ? null
        : without(rewrite, last);
  }

  /** Marcel's branches never fall through, and a {@code break} in one would leave a loop. */
  private @Nullable Rewrite branchBody(Rewrite labelled, int colon, int end, boolean isLast) {
    boolean isBlock = tokens.opens(colon + 1, "{") && tokens.after(colon + 1) == end;
    Run body = isBlock ? tokens.inside(colon + 1) : new Run(colon + 1, end);
    int last = lastStatement(body);
    boolean breaks =
        tokens.is(last, "break") && (tokens.is(last + 1, ";") || last + 1 == body.to());
    boolean isGuarded =
        tokens.is(last - 1, "else")
            || (tokens.is(last - 1, ")") && !expressions.endsOperand(last - 1));
    boolean leaves =
        !isGuarded && (breaks || tokens.text(last).matches("return|throw|continue|yield"));
    Run kept = breaks ? new Run(body.from(), last) : body;
    if (!(leaves || (isLast && !breaks)) || tokens.mentions(kept, Set.of("break"))) {
      return null;
    }
    Rewrite rewrite = withoutYield(labelled, kept);
    if (rewrite == null) {
      return null;
    }
    boolean needsBraces =
        !isBlock && (kept.from() == kept.to() || lastStatement(kept) != kept.from());
    rewrite = rewrite.replace(tokens.span(colon), needsBraces ? " -> {" : " ->");
    String close = needsBraces ? "}" : "";
    if (breaks && needsBraces && tokens.startsLine(last)) {
      int lineStart = tokens.start(last) - tokens.indentAt(last).length();
      return rewrite.replace(lineStart, tokens.end(body.to() - 1), tokens.indentAt(colon) + close);
    }
    if (needsBraces) {
      boolean isOneLine = tokens.line(colon) == tokens.line(body.to() - 1);
      close =
          (isOneLine ? " " : file.lineBreakAt(tokens.end(colon)) + tokens.indentAt(colon)) + close;
    }
    return breaks
        ? rewrite.replace(endBefore(last), tokens.end(body.to() - 1), close)
        : rewrite.insert(tokens.startsLine(end) ? lineEnd(end - 1) : tokens.end(end - 1), close);
  }

  /** {@return where the text before a token ends, which may be a comment} */
  private int endBefore(int token) {
    return tokens.startsLine(token)
        ? file.source().lineSpan(tokens.line(token) - 1).end()
        : tokens.end(token - 1);
  }

  private int lineEnd(int token) {
    return file.source().lineSpan(file.source().line(tokens.end(token))).end();
  }

  /** After an arrow, an {@code if} is Marcel too. */
  private boolean isValue(int keyword) {
    boolean isArgument =
        tokens.is(tokens.enclosing(keyword), "(") && tokens.text(keyword - 1).matches("[(,]");
    return isArgument
        || tokens.text(keyword - 1).matches("[-+*/]?=|\\$\\{")
        || (tokens.is(keyword - 1, "return") && !tokens.startsLine(keyword));
  }

  /** {@code if (a) b else c} is {@code a ? b : c}, where no branch is a block. */
  private @Nullable Rewrite conditional(int keyword) {
    Rewrite rewrite = Rewrite.titled("write 'condition ? a : b'");
    int branch = keyword;
    while (tokens.is(branch, "if") && tokens.opens(branch + 1, "(")) {
      int then = tokens.after(branch + 1);
      int otherwise = tokens.find(new Run(then, expressions.afterExpression(then)), "else");
      if (otherwise == NONE || !isPlainValue(then) || tokens.is(then, "if")) {
        return null;
      }
      Run condition = tokens.inside(branch + 1);
      boolean isLoose = tokens.find(condition, "?:") != NONE || tokens.find(condition, "?") != NONE;
      rewrite =
          rewrite
              .replace(tokens.start(branch), tokens.end(branch + 1), isLoose ? "(" : "")
              .replace(tokens.span(then - 1), isLoose ? ") ?" : " ?")
              .replace(tokens.span(otherwise), ":");
      branch = otherwise + 1;
    }
    return isPlainValue(branch) ? rewrite : null;
  }

  private boolean isPlainValue(int first) {
    return !tokens.text(first).matches("\\{|return|throw|break|continue");
  }
}
