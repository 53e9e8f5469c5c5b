package marcel.tooling.fix.syntax;

import static java.util.stream.Collectors.joining;
import static marcel.tooling.fix.syntax.Words.NONE;

import java.util.ArrayList;
import java.util.List;
import marcel.tooling.fix.change.Rewrite;
import marcel.tooling.fix.change.Subject;
import marcel.tooling.fix.syntax.Words.Run;
import org.jspecify.annotations.Nullable;

/** A record becomes a {@code @data} class that prints as the record does. */
final class RecordHabits extends Habits {
  RecordHabits(Subject file, Words words) {
    super(file, words);
  }

  @Override
  @Nullable Rewrite at(int keyword) {
    if (!words.is(keyword, "record")
        || !words.isCapitalized(keyword + 1)
        || !shapes.startsDeclaration(keyword)) {
      return null;
    }
    int open = words.is(keyword + 2, "<") ? shapes.afterAngles(keyword + 2) : keyword + 2;
    int brace = words.after(open);
    while (words.is(brace, "implements") || (words.is(brace, ",") && brace > words.after(open))) {
      brace = shapes.afterType(brace + 1);
    }
    if (!words.opens(open, "(") || !words.opens(brace, "{") || !isForeign(keyword)) {
      return null;
    }
    List<Component> components = new ArrayList<>();
    for (Run item : shapes.items(open)) {
      Component component = Component.ofRecord(item, this);
      if (component == null) {
        return null;
      }
      components.add(component);
    }
    boolean isNested =
        shapes.ownerOf(keyword) != NONE && shapes.modifier(keyword, "static") == NONE;
    Rewrite rewrite =
        Rewrite.titled("write a @data class with these fields")
            .replace(words.span(keyword), isNested ? "@data static class" : "@data class")
            .replace(words.end(open - 1), words.end(words.partner(open)), "");
    ClassBody body = new ClassBody(file, words, keyword, brace);
    body.addFields(open, components);
    int own = canonicalConstructor(keyword + 1, body, components);
    if (own == NONE) {
      String parameters = components.stream().map(Component::asParameter).collect(joining(", "));
      body.addConstructor("constructor(" + parameters + ")", List.of());
    } else if (words.is(own + 1, "{")) {
      rewrite = compactConstructor(rewrite, own, components);
    }
    for (Component component : components) {
      if (brace > words.after(open) || isCalled(component.name())) {
        body.addFunction("fun " + component.type(), component.name(), "() -> " + component.name());
      }
    }
    body.addToString(components, '[', ']');
    return body.addTo(rewrite, words.end(brace - 1));
  }

  /** Other files read the field, which {@code CallForms} sees to. */
  private boolean isCalled(String accessor) {
    for (int i = 0; i < words.size(); i++) {
      if (words.is(i, accessor) && words.is(i + 1, "(") && words.is(i + 2, ")")) {
        return true;
      }
    }
    return false;
  }

  private int canonicalConstructor(int name, ClassBody body, List<Component> components) {
    for (int i = body.members().from(); i < body.members().to(); i = words.after(i)) {
      if (words.is(i, words.text(name))
          && shapes.startsDeclaration(i)
          && (words.opens(i + 1, "{")
              || (words.opens(i + 1, "(") && takesAll(i + 1, components)))) {
        return i;
      }
    }
    return NONE;
  }

  private boolean takesAll(int open, List<Component> components) {
    return shapes.items(open).stream()
        .map(words::text)
        .toList()
        .equals(components.stream().map(it -> it.type() + " " + it.name()).toList());
  }

  /** Its body may change the parameters, so they are stored after it. */
  private Rewrite compactConstructor(Rewrite rewrite, int name, List<Component> components) {
    int close = words.partner(name + 1);
    String parameters =
        components.stream().map(it -> it.type() + " " + it.name()).collect(joining(", "));
    boolean isOneLine = !words.startsLine(close);
    String separator =
        isOneLine
            ? "; "
            : file.lineBreakAt(words.start(name)) + words.indentAt(close) + words.indentUnit();
    String stores =
        components.stream()
            .map(it -> separator + "this." + it.name() + " = " + it.name())
            .collect(joining());
    return rewrite
        .replace(words.span(name), "constructor(" + parameters + ")")
        .insert(
            isOneLine ? words.end(close - 1) : file.source().lineSpan(words.line(close) - 1).end(),
            isOneLine && words.text(close - 1).matches("[;{]")
                ? stores.replaceFirst(";", "")
                : stores);
  }
}
