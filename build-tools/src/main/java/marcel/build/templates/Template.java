package marcel.build.templates;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Java source with {@code $variables$} and directives, each directive on a line of its own.
 *
 * <ul>
 *   <li>{@code #type NAME [for VARIANTS]} comes first. It names the type that each variant gives.
 *   <li>{@code #if CONDITION}, an optional {@code #else}, then {@code #end}. A condition joins
 *       traits with {@code !}, {@code &} and {@code |}, which bind in that order.
 *   <li>{@code #repeat VARIANTS}, then {@code #end}: once for each variant, added to the current
 *       one.
 * </ul>
 */
final class Template {
  /** How every expansion starts. */
  static final String BANNER = "// Expanded from ";

  private sealed interface Part {}

  private record Text(Line line) implements Part {}

  private record Choice(Line line, List<Part> whenTrue, List<Part> whenFalse) implements Part {}

  private record Repetition(Line line, List<Part> body) implements Part {}

  private final Traits traits;
  private final Line header;
  private final List<Part> body;

  Template(String file, String content, Traits traits) {
    Deque<Line> lines = new ArrayDeque<>(Line.split(file, content));
    this.traits = traits;
    this.header = lines.isEmpty() ? new Line(file, 1, "") : lines.remove();
    if (!header.directive().equals("type")) {
      throw new TemplateException(header, "a template starts with '#type NAME for VARIANTS'");
    }
    this.body = parseBlock(lines);
    if (!lines.isEmpty()) {
      throw new TemplateException(lines.element(), "there is no open block to end here");
    }
  }

  /** The source of each type, by its simple name. */
  Map<String, String> expand() {
    String[] nameAndVariants = header.argument().split(" for ", 2);
    List<Variant> variants =
        nameAndVariants.length == 1
            ? List.of(Variant.EMPTY)
            : traits.variants(nameAndVariants[1], header);
    Map<String, String> sources = new LinkedHashMap<>();
    for (Variant variant : variants) {
      String name = variant.substitute(nameAndVariants[0], header);
      StringBuilder source = new StringBuilder();
      source.append(BANNER).append(header.file()).append(". Edit that file.\n");
      write(body, variant, source);
      if (sources.put(name, source.toString()) != null) {
        throw new TemplateException(header, "two variants are both named " + name);
      }
    }
    return sources;
  }

  /** Takes lines up to the next {@code #else} or {@code #end}, which it leaves. */
  private static List<Part> parseBlock(Deque<Line> lines) {
    List<Part> parts = new ArrayList<>();
    while (!lines.isEmpty() && !nextIs("else", lines) && !nextIs("end", lines)) {
      Line line = lines.remove();
      parts.add(
          switch (line.directive()) {
            case "" -> new Text(line);
            case "if" -> close(new Choice(line, parseBlock(lines), parseElse(lines)), line, lines);
            case "repeat" -> close(new Repetition(line, parseBlock(lines)), line, lines);
            default -> throw new TemplateException(line, "unknown directive #" + line.directive());
          });
    }
    return parts;
  }

  private static List<Part> parseElse(Deque<Line> lines) {
    if (!nextIs("else", lines)) {
      return List.of();
    }
    Line line = lines.remove();
    if (!line.argument().isEmpty()) {
      throw new TemplateException(line, "#else takes no condition");
    }
    return parseBlock(lines);
  }

  private static Part close(Part block, Line opening, Deque<Line> lines) {
    if (!nextIs("end", lines)) {
      throw new TemplateException(opening, "#" + opening.directive() + " has no #end");
    }
    lines.remove();
    return block;
  }

  private static boolean nextIs(String directive, Deque<Line> lines) {
    return !lines.isEmpty() && lines.element().directive().equals(directive);
  }

  private void write(List<Part> parts, Variant variant, StringBuilder source) {
    for (Part part : parts) {
      switch (part) {
        case Text(Line line) -> source.append(variant.substitute(line.text(), line)).append('\n');
        case Choice(Line line, List<Part> whenTrue, List<Part> whenFalse) ->
            write(holds(line, variant) ? whenTrue : whenFalse, variant, source);
        case Repetition(Line line, List<Part> repeated) ->
            traits
                .variants(line.argument(), line)
                .forEach(added -> write(repeated, variant.and(added), source));
      }
    }
  }

  // Without short cuts, so that every name in the condition is checked.
  private boolean holds(Line condition, Variant variant) {
    boolean any = false;
    for (String alternative : condition.argument().split("\\|", -1)) {
      boolean all = true;
      for (String term : alternative.split("&", -1)) {
        boolean negated = term.strip().startsWith("!");
        all &= negated != traits.has(variant, term.strip().substring(negated ? 1 : 0), condition);
      }
      any |= all;
    }
    return any;
  }
}
