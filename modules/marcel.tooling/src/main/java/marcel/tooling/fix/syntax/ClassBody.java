package marcel.tooling.fix.syntax;

import static java.util.stream.Collectors.joining;
import static marcel.tooling.fix.syntax.CodeTokens.NONE;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Token;
import marcel.lexer.TokenKind;
import marcel.tooling.fix.change.FileToFix;
import marcel.tooling.fix.change.Rewrite;
import marcel.tooling.fix.syntax.CodeTokens.Run;

/** The members that a foreign class header stands for, and their place in the class's body. */
final class ClassBody {
  private final FileToFix file;
  private final CodeTokens tokens;
  private final int keyword;
  private final int brace;
  private final List<String> lines = new ArrayList<>();

  /** {@code brace} is {@code NONE} if the class has no body yet. */
  ClassBody(FileToFix file, CodeTokens tokens, int keyword, int brace) {
    this.file = file;
    this.tokens = tokens;
    this.keyword = keyword;
    this.brace = brace;
  }

  Run members() {
    return brace == NONE ? new Run(0, 0) : tokens.inside(brace);
  }

  /** {@return whether the body has a function of this name} */
  boolean declares(String name) {
    for (int i = members().from(); i < members().to(); i = tokens.after(i)) {
      boolean followsType =
          tokens.text(i - 1).matches("fun|[\\w>\\]]+")
              && !tokens.is(i - 1, "return")
              && !tokens.startsLine(i);
      if (tokens.is(i, name) && tokens.is(i + 1, "(") && followsType) {
        return true;
      }
    }
    return false;
  }

  /** Adds a field for each component that has one, with the comments that stood around it. */
  void addFields(int open, List<Component> components) {
    int done = tokens.end(open);
    for (Component component : components) {
      int next =
          tokens.is(component.run().to(), ",") ? component.run().to() + 1 : component.run().to();
      int lineEnd = file.source().lineSpan(tokens.line(component.run().to() - 1)).end();
      int end = Math.min(tokens.start(next), Math.max(lineEnd, tokens.end(next - 1)));
      lines.addAll(commentsBetween(done, tokens.start(component.run().from())));
      List<String> line = commentsBetween(tokens.end(component.run().to() - 1), end);
      if (component.isField()) {
        line.addFirst(component.modifiers() + component.type() + " " + component.name());
      }
      if (!line.isEmpty()) {
        lines.add(String.join(" ", line));
      }
      done = end;
    }
    lines.addAll(commentsBetween(done, tokens.start(tokens.partner(open))));
  }

  private List<String> commentsBetween(int start, int end) {
    List<String> comments = new ArrayList<>();
    for (Token token :
        file.source().text().substring(start, end).contains("/")
            ? file.tokens()
            : List.<Token>of()) {
      if (token.kind().category() == TokenKind.Category.COMMENT
          && start <= token.span().start()
          && token.span().start() < end) {
        comments.add(file.source().text(token.span()));
      }
    }
    return comments;
  }

  void addConstructor(String header, List<String> statements) {
    if (!lines.isEmpty()) {
      lines.add("");
    }
    if (statements.isEmpty()) {
      lines.add(header);
      return;
    }
    lines.add(header + " {");
    statements.forEach(statement -> lines.add(tokens.indentUnit() + statement));
    lines.add("}");
  }

  /** Adds a function, unless the class has its own. */
  void addFunction(String header, String name, String rest) {
    if (!declares(name)) {
      if (!lines.isEmpty() && !lines.getLast().matches("(override )?fun .*")) {
        lines.add("");
      }
      lines.add(header + " " + name + rest);
    }
  }

  /** Adds the text of a record or data class, such as {@code Point[x=1, y=2]}. */
  void addToString(List<Component> components, char open, char close) {
    String shown =
        components.stream().map(it -> it.name() + "=$" + it.name()).collect(joining(", "));
    String text = tokens.text(keyword + 1) + open + shown + close;
    addFunction("override fun String", "toString", "() -> \"" + text + "\"");
  }

  void addEquality(List<Component> components) {
    String tests =
        components.stream()
            .map(it -> " && this." + it.name() + " == that." + it.name())
            .collect(joining());
    addFunction(
        "override fun bool",
        "equals",
        "(Object other) -> other instanceof " + tokens.text(keyword + 1) + " that" + tests);
    String names = components.stream().map(Component::name).collect(joining(", "));
    addFunction("override fun int", "hashCode", "() -> Objects.hash(" + names + ")");
  }

  /** {@return the rewrite, with the members first in the body} That follows {@code headerEnd}. */
  Rewrite addTo(Rewrite rewrite, int headerEnd) {
    if (lines.isEmpty()) {
      return rewrite.insert(headerEnd, brace == NONE ? " {}" : "");
    }
    if (brace == NONE) {
      return rewrite.insert(headerEnd, " {" + text() + newLine() + "}");
    }
    return addAfter(rewrite, brace, "");
  }

  /** {@return the same for an enum, whose members follow its constants} */
  Rewrite addAfterConstants(Rewrite rewrite) {
    int semicolon = tokens.find(members(), ";");
    if (lines.isEmpty()) {
      return rewrite;
    }
    String gap = file.lineBreakAt(tokens.start(keyword));
    if (semicolon != NONE) {
      return addAfter(rewrite, semicolon, gap);
    }
    int last = members().to() - 1;
    return addAfter(
        tokens.is(last, ",")
            ? rewrite.replace(tokens.span(last), ";")
            : rewrite.insert(tokens.end(last), ";"),
        last,
        gap);
  }

  private Rewrite addAfter(Rewrite rewrite, int token, String gap) {
    boolean isEmpty = token + 1 == tokens.partner(brace);
    String lineBreak = file.lineBreakAt(tokens.start(keyword));
    if (tokens.startsLine(token + 1)) {
      int end = file.source().lineSpan(tokens.line(token)).end();
      boolean hasBlank = tokens.line(token + 1) > tokens.line(token) + 1;
      return rewrite.insert(end, gap + text() + (isEmpty || hasBlank ? "" : lineBreak));
    }
    Rewrite added =
        rewrite.replace(
            tokens.end(token),
            tokens.start(token + 1),
            gap + text() + (isEmpty ? newLine() : lineBreak + newLine() + tokens.indentUnit()));
    int close = tokens.partner(brace);
    return isEmpty || tokens.startsLine(close)
        ? added
        : added.replace(tokens.end(close - 1), tokens.start(close), newLine());
  }

  private String text() {
    String lineBreak = file.lineBreakAt(tokens.start(keyword));
    String start = newLine() + tokens.indentUnit();
    return lines.stream().map(line -> line.isEmpty() ? lineBreak : start + line).collect(joining());
  }

  /** {@return a line break and the indent of the class itself} */
  String newLine() {
    return file.lineBreakAt(tokens.start(keyword)) + tokens.indentAt(keyword);
  }
}
