package marcel.cli.build;

import java.io.File;
import java.util.Arrays;
import java.util.List;
import marcel.cli.terminal.CommandFailure;
import marcel.cli.terminal.Terminal;
import marcel.compiler.project.SiblingPaths;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.lexer.Source;
import marcel.parser.Cst;
import marcel.parser.Parser;
import org.jspecify.annotations.Nullable;

/** Explains an unknown class that a neighbouring file declares under another file name. */
final class MisplacedClasses {
  /** An error in a folder of thousands of scripts must not wait for them all. */
  private static final int MOST_FILES = 200;

  private MisplacedClasses() {}

  /** {@return the advice for the first error, if that is of this kind} */
  static @Nullable String explain(List<Diagnostic> findings, Terminal terminal) {
    Diagnostic first =
        findings.stream()
            .filter(finding -> finding.severity() == Diagnostic.Severity.ERROR)
            .findFirst()
            .orElse(null);
    if (first == null
        || (first.problem() != Problem.UNKNOWN_TYPE && first.problem() != Problem.UNKNOWN_NAME)) {
      return null;
    }
    String name = first.source().text(first.span());
    String wanted = name + SiblingPaths.EXTENSION;
    File user = terminal.folder().resolve(first.source().name()).toAbsolutePath().toFile();
    for (File file : neighboursOf(user)) {
      if (!file.getName().equals(wanted) && declares(file, name)) {
        return "%s declares %s, but a class is found only in the file of its name; move it to %s"
            .formatted(file.getName(), name, wanted);
      }
    }
    return null;
  }

  private static List<File> neighboursOf(File source) {
    File[] files = source.isFile() ? source.getParentFile().listFiles() : null;
    return Arrays.stream(files == null ? new File[0] : files)
        .filter(file -> file.getName().endsWith(SiblingPaths.EXTENSION) && !file.equals(source))
        .filter(File::isFile)
        .sorted()
        .limit(MOST_FILES)
        .toList();
  }

  private static boolean declares(File file, String name) {
    try {
      Source source = SourceFile.read(file.getName(), file.toPath());
      return source.text().contains(name)
          && Parser.parse(source).artifact().items().stream()
              .anyMatch(
                  item ->
                      item instanceof Cst.ClassDeclaration type && type.name().text().equals(name));
    } catch (CommandFailure unreadable) {
      return false;
    }
  }
}
