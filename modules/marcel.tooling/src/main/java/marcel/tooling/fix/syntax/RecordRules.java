package marcel.tooling.fix.syntax;

import static java.util.stream.Collectors.joining;
import static marcel.tooling.fix.syntax.CodeTokens.NONE;

import java.util.ArrayList;
import java.util.List;
import marcel.tooling.fix.change.FileToFix;
import marcel.tooling.fix.change.Rewrite;
import marcel.tooling.fix.syntax.CodeTokens.Run;
import org.jspecify.annotations.Nullable;

/** A record becomes a {@code @data} class that prints as the record does. */
final class RecordRules extends SyntaxRules {
  RecordRules(FileToFix file, CodeTokens tokens) {
    super(file, tokens);
  }

  @Override
  @Nullable Rewrite at(int keyword) {
    if (!tokens.is(keyword, "record")
        || !tokens.isCapitalized(keyword + 1)
        || !statements.startsDeclaration(keyword)) {
      return null;
    }
    int open = tokens.is(keyword + 2, "<") ? types.afterAngles(keyword + 2) : keyword + 2;
    int brace = tokens.after(open);
    while (tokens.is(brace, "implements")
        || (tokens.is(brace, ",") && brace > tokens.after(open))) {
      brace = types.afterType(brace + 1);
    }
    if (!tokens.opens(open, "(") || !tokens.opens(brace, "{") || !isForeign(keyword)) {
      return null;
    }
    List<Component> components = new ArrayList<>();
    for (Run item : expressions.items(open)) {
      Component component = Component.ofRecord(item, this);
      if (component == null) {
        return null;
      }
      components.add(component);
    }
    boolean isNested =
        statements.ownerOf(keyword) != NONE && statements.modifier(keyword, "static") == NONE;
    Rewrite rewrite =
        Rewrite.titled("write a @data class with these fields")
            .replace(tokens.span(keyword), isNested ? "@data static class" : "@data class")
            .replace(tokens.end(open - 1), tokens.end(tokens.partner(open)), "");
    ClassBody body = new ClassBody(file, tokens, keyword, brace);
    body.addFields(open, components);
    int own = canonicalConstructor(keyword + 1, body, components);
    if (own == NONE) {
      String parameters = components.stream().map(Component::asParameter).collect(joining(", "));
      body.addConstructor("constructor(" + parameters + ")", List.of());
    } else if (tokens.is(own + 1, "{")) {
      rewrite = compactConstructor(rewrite, own, components);
    }
    for (Component component : components) {
      if (brace > tokens.after(open) || isCalled(component.name())) {
        body.addFunction("fun " + component.type(), component.name(), "() -> " + component.name());
      }
    }
    body.addToString(components, '[', ']');
    return body.addTo(rewrite, tokens.end(brace - 1));
  }

  /** Other files read the field, which {@code CallForms} sees to. */
  private boolean isCalled(String accessor) {
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.is(i, accessor) && tokens.is(i + 1, "(") && tokens.is(i + 2, ")")) {
        return true;
      }
    }
    return false;
  }

  private int canonicalConstructor(int name, ClassBody body, List<Component> components) {
    for (int i = body.members().from(); i < body.members().to(); i = tokens.after(i)) {
      if (tokens.is(i, tokens.text(name))
          && statements.startsDeclaration(i)
          && (tokens.opens(i + 1, "{")
              || (tokens.opens(i + 1, "(") && takesAll(i + 1, components)))) {
        return i;
      }
    }
    return NONE;
  }

  private boolean takesAll(int open, List<Component> components) {
    return expressions.items(open).stream()
        .map(tokens::text)
        .toList()
        .equals(components.stream().map(it -> it.type() + " " + it.name()).toList());
  }

  /** Its body may change the parameters, so they are stored after it. */
  private Rewrite compactConstructor(Rewrite rewrite, int name, List<Component> components) {
    int close = tokens.partner(name + 1);
    String parameters =
        components.stream().map(it -> it.type() + " " + it.name()).collect(joining(", "));
    boolean isOneLine = !tokens.startsLine(close);
    String separator =
        isOneLine
            ? "; "
            : file.lineBreakAt(tokens.start(name)) + tokens.indentAt(close) + tokens.indentUnit();
    String stores =
        components.stream()
            .map(it -> separator + "this." + it.name() + " = " + it.name())
            .collect(joining());
    return rewrite
        .replace(tokens.span(name), "constructor(" + parameters + ")")
        .insert(
            isOneLine
                ? tokens.end(close - 1)
                : file.source().lineSpan(tokens.line(close) - 1).end(),
            isOneLine && tokens.text(close - 1).matches("[;{]")
                ? stores.replaceFirst(";", "")
                : stores);
  }
}
