package marcel.build.templates;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Expands a folder of {@code *.java.template} files, with the {@code traits.ini} at its root, into
 * Java sources in the same packages.
 */
public final class TemplateExpander {
  private static final String TRAITS_FILE = "traits.ini";

  private TemplateExpander() {}

  /** Takes the templates' folder, then the output folder. */
  public static void main(String[] args) throws IOException {
    if (args.length != 2) {
      throw new IllegalArgumentException("usage: TemplateExpander TEMPLATES OUTPUT");
    }
    expand(Path.of(args[0]), Path.of(args[1]));
  }

  /**
   * Brings {@code output} up to date. Unchanged files keep their times, so that builds stay
   * incremental, and expansions that no template gives any more are deleted.
   */
  static void expand(Path templates, Path output) throws IOException {
    Traits traits = new Traits(TRAITS_FILE, Files.readString(templates.resolve(TRAITS_FILE)));
    Map<Path, String> sources = new LinkedHashMap<>();
    for (Path file : filesUnder(templates, ".java.template")) {
      Path relative = templates.relativize(file);
      String name = relative.toString().replace('\\', '/');
      for (var type : new Template(name, Files.readString(file), traits).expand().entrySet()) {
        Path target = output.resolve(relative).resolveSibling(type.getKey() + ".java");
        if (sources.put(target, type.getValue()) != null) {
          throw new TemplateException(
              new Line(name, 1, ""), "another template also gives " + type.getKey());
        }
      }
    }
    Files.createDirectories(output);
    for (Path file : filesUnder(output, ".java")) {
      if (!sources.containsKey(file) && Files.readString(file).startsWith(Template.BANNER)) {
        Files.delete(file);
      }
    }
    for (var source : sources.entrySet()) {
      writeIfChanged(source.getKey(), source.getValue());
    }
  }

  private static void writeIfChanged(Path file, String content) throws IOException {
    if (!Files.exists(file) || !Files.readString(file).equals(content)) {
      Files.createDirectories(file.resolveSibling(""));
      Files.writeString(file, content);
    }
  }

  private static List<Path> filesUnder(Path folder, String suffix) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(suffix)).sorted().toList();
    }
  }
}
