package marcel.compiler;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A Markdown page, split into its fenced blocks and the lines of prose between them. */
record ManualPage(List<Block> blocks, List<String> prose) {
  private static final Pattern FENCE = Pattern.compile("( *)(`{3,}|~{3,})([^`]*)");
  private static final Pattern HEADING = Pattern.compile("#{1,6} +(.*)");
  private static final Pattern CODE_SPAN = Pattern.compile("(`+)(?!`).+?(?<!`)\\1(?!`)");
  private static final Pattern LINK = Pattern.compile("]\\(([^)\\s]+)[^)]*\\)");
  private static final Pattern URL = Pattern.compile("[a-z]+:.*");

  /** A fenced block. The line numbers are those of its fences. */
  record Block(String label, String text, int firstLine, int lastLine) {
    boolean isResult() {
      return label.equals("output") || label.equals("error");
    }
  }

  /** A whole script, and the result that stands directly below it. */
  record Example(Block script, Optional<Block> result) {}

  static ManualPage read(Path file) throws IOException {
    return parse(Files.readString(file));
  }

  static ManualPage parse(String text) {
    List<Block> blocks = new ArrayList<>();
    List<String> prose = new ArrayList<>();
    List<String> lines = text.lines().toList();
    int next = 0;
    while (next < lines.size()) {
      Matcher fence = FENCE.matcher(lines.get(next));
      if (fence.matches()) {
        blocks.add(block(lines, next, fence));
        next = blocks.getLast().lastLine();
      } else {
        prose.add(lines.get(next++));
      }
    }
    return new ManualPage(blocks, prose);
  }

  private static Block block(List<String> lines, int start, Matcher fence) {
    StringBuilder text = new StringBuilder();
    for (int i = start + 1; i < lines.size(); i++) {
      String line = lines.get(i);
      if (line.strip().equals(fence.group(2))) {
        return new Block(fence.group(3).strip(), text.toString(), start + 1, i + 1);
      }
      text.append(line.startsWith(fence.group(1)) ? line.substring(fence.end(1)) : line);
      text.append('\n');
    }
    throw new AssertionError("the block at line " + (start + 1) + " is not closed");
  }

  /** Every Marcel block but the fragments, so that a misspelt label cannot hide one. */
  List<Example> examples() {
    return blocks.stream()
        .filter(block -> block.label().startsWith("marcel"))
        .filter(block -> !block.label().equals("marcel fragment"))
        .map(script -> new Example(script, resultBelow(script)))
        .toList();
  }

  private Optional<Block> resultBelow(Block script) {
    return blocks.stream()
        .filter(block -> block.isResult() && block.firstLine() == script.lastLine() + 1)
        .findFirst();
  }

  /** The results that belong to no example, and that nothing would therefore check. */
  List<Block> strayResults() {
    List<Block> claimed =
        examples().stream().flatMap(example -> example.result().stream()).toList();
    return blocks.stream().filter(block -> block.isResult() && !claimed.contains(block)).toList();
  }

  List<String> relativeLinks() {
    return prose.stream()
        .flatMap(line -> LINK.matcher(CODE_SPAN.matcher(line).replaceAll("")).results())
        .map(link -> link.group(1))
        .filter(target -> !URL.matcher(target).matches())
        .toList();
  }

  /** The names by which links reach the headings. */
  List<String> anchors() {
    return prose.stream()
        .map(HEADING::matcher)
        .filter(Matcher::matches)
        .map(heading -> heading.group(1).strip().toLowerCase(Locale.ROOT))
        .map(title -> title.replaceAll("[^\\p{L}\\p{N} _-]", "").replace(' ', '-'))
        .toList();
  }
}
