package marcel.tooling.fix.syntax;

import static java.util.stream.Collectors.joining;
import static marcel.tooling.fix.syntax.Words.NONE;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Token;
import marcel.lexer.TokenKind;
import marcel.tooling.fix.change.Rewrite;
import marcel.tooling.fix.change.Subject;
import marcel.tooling.fix.syntax.Words.Run;

/** The members that a foreign class header stands for, and their place in the class's body. */
final class ClassBody {
  private final Subject file;
  private final Words words;
  private final int keyword;
  private final int brace;
  private final List<String> lines = new ArrayList<>();

  /** {@code brace} is {@code NONE} if the class has no body yet. */
  ClassBody(Subject file, Words words, int keyword, int brace) {
    this.file = file;
    this.words = words;
    this.keyword = keyword;
    this.brace = brace;
  }

  Run members() {
    return brace == NONE ? new Run(0, 0) : words.inside(brace);
  }

  /** {@return whether the body has a function of this name} */
  boolean declares(String name) {
    for (int i = members().from(); i < members().to(); i = words.after(i)) {
      boolean followsType =
          words.text(i - 1).matches("fun|[\\w>\\]]+")
              && !words.is(i - 1, "return")
              && !words.startsLine(i);
      if (words.is(i, name) && words.is(i + 1, "(") && followsType) {
        return true;
      }
    }
    return false;
  }

  /** Adds a field for each component that has one, with the comments that stood around it. */
  void addFields(int open, List<Component> components) {
    int done = words.end(open);
    for (Component component : components) {
      int next =
          words.is(component.run().to(), ",") ? component.run().to() + 1 : component.run().to();
      int lineEnd = file.source().lineSpan(words.line(component.run().to() - 1)).end();
      int end = Math.min(words.start(next), Math.max(lineEnd, words.end(next - 1)));
      lines.addAll(commentsBetween(done, words.start(component.run().from())));
      List<String> line = commentsBetween(words.end(component.run().to() - 1), end);
      if (component.isField()) {
        line.addFirst(component.modifiers() + component.type() + " " + component.name());
      }
      if (!line.isEmpty()) {
        lines.add(String.join(" ", line));
      }
      done = end;
    }
    lines.addAll(commentsBetween(done, words.start(words.partner(open))));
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
    statements.forEach(statement -> lines.add(words.indentUnit() + statement));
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
    String text = words.text(keyword + 1) + open + shown + close;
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
        "(Object other) -> other instanceof " + words.text(keyword + 1) + " that" + tests);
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
    int semicolon = words.find(members(), ";");
    if (lines.isEmpty()) {
      return rewrite;
    }
    String gap = file.lineBreakAt(words.start(keyword));
    if (semicolon != NONE) {
      return addAfter(rewrite, semicolon, gap);
    }
    int last = members().to() - 1;
    return addAfter(
        words.is(last, ",")
            ? rewrite.replace(words.span(last), ";")
            : rewrite.insert(words.end(last), ";"),
        last,
        gap);
  }

  private Rewrite addAfter(Rewrite rewrite, int token, String gap) {
    boolean isEmpty = token + 1 == words.partner(brace);
    String lineBreak = file.lineBreakAt(words.start(keyword));
    if (words.startsLine(token + 1)) {
      int end = file.source().lineSpan(words.line(token)).end();
      boolean hasBlank = words.line(token + 1) > words.line(token) + 1;
      return rewrite.insert(end, gap + text() + (isEmpty || hasBlank ? "" : lineBreak));
    }
    Rewrite added =
        rewrite.replace(
            words.end(token),
            words.start(token + 1),
            gap + text() + (isEmpty ? newLine() : lineBreak + newLine() + words.indentUnit()));
    int close = words.partner(brace);
    return isEmpty || words.startsLine(close)
        ? added
        : added.replace(words.end(close - 1), words.start(close), newLine());
  }

  private String text() {
    String lineBreak = file.lineBreakAt(words.start(keyword));
    String start = newLine() + words.indentUnit();
    return lines.stream().map(line -> line.isEmpty() ? lineBreak : start + line).collect(joining());
  }

  /** {@return a line break and the indent of the class itself} */
  String newLine() {
    return file.lineBreakAt(words.start(keyword)) + words.indentAt(keyword);
  }
}
