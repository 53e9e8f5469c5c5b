package marcel.tooling.fix.change;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import marcel.lexer.Source;
import marcel.lexer.Span;

/**
 * Replacements in one text that only make sense together.
 *
 * @param title says what to write, as a diagnostic's help does
 * @param parts in the order of the text; two at one place keep the order in which they were added
 */
public record Rewrite(String title, List<Part> parts) {
  /** New text for one stretch. */
  public record Part(Span span, String text) {}

  private static final Comparator<Part> TEXT_ORDER =
      Comparator.comparingInt((Part part) -> part.span().start())
          .thenComparingInt(part -> part.span().end());

  public Rewrite {
    parts = parts.stream().sorted(TEXT_ORDER).toList();
  }

  public static Rewrite titled(String title) {
    return new Rewrite(title, List.of());
  }

  public Rewrite replace(Span span, String text) {
    List<Part> all = new ArrayList<>(parts);
    all.add(new Part(span, text));
    return new Rewrite(title, all);
  }

  public Rewrite replace(int from, int to, String text) {
    return replace(new Span(from, to), text);
  }

  public Rewrite insert(int offset, String text) {
    return text.isEmpty() ? this : replace(offset, offset, text);
  }

  /** {@return the stretch from the first part to the last} */
  public Span extent() {
    return parts.getFirst().span().to(parts.getLast().span());
  }

  /** {@return whether no part overlaps the next} Broken code can mislead a rule into that. */
  public boolean isOrderly() {
    for (int i = 1; i < parts.size(); i++) {
      if (parts.get(i).span().start() < parts.get(i - 1).span().end()) {
        return false;
      }
    }
    return true;
  }

  /** {@return what a stretch that holds all the parts becomes} */
  public String textOf(Source source, Span stretch) {
    StringBuilder text = new StringBuilder();
    int done = stretch.start();
    for (Part part : parts) {
      text.append(source.text(), done, part.span().start()).append(part.text());
      done = part.span().end();
    }
    return text.append(source.text(), done, stretch.end()).toString();
  }

  public Source applyTo(Source source) {
    return Source.of(source.name(), textOf(source, new Span(0, source.text().length())));
  }

  /** {@return where the character at an offset ends up, or the text that replaces it starts} */
  public int moved(int offset) {
    int shift = 0;
    for (Part part : parts) {
      if (part.span().end() > offset) {
        return Math.min(offset, part.span().start()) + shift;
      }
      shift += part.text().length() - part.span().length();
    }
    return offset + shift;
  }
}
