package marcel.dependencies;

import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import marcel.lexer.Lexer;
import marcel.lexer.Source;
import marcel.lexer.Token;
import marcel.lexer.TokenKind;
import marcel.lexer.Tokens;

/** The libraries in the subfolders of {@code lib}, which a program gets only if it names them. */
enum BundledLibrary {
  JSON("marcel.json"),
  YAML("marcel.yaml"),
  TOML("marcel.toml"),
  CSV("marcel.csv"),
  CLARGS("marcel.io.clargs");

  private final String packageName;

  BundledLibrary(String packageName) {
    this.packageName = packageName;
  }

  private List<String> folders() {
    return switch (this) {
      case JSON -> List.of("json", "data");
      case YAML -> List.of("yaml", "json", "data");
      case TOML -> List.of("toml", "json", "data");
      case CSV -> List.of("csv", "data");
      case CLARGS -> List.of("clargs");
    };
  }

  String packageName() {
    return packageName;
  }

  /** {@return those whose package the code names, in an import or anywhere else} */
  static Set<BundledLibrary> namedIn(Source source) {
    Set<BundledLibrary> named = EnumSet.noneOf(BundledLibrary.class);
    String text = source.text();
    if (!text.contains("marcel")) {
      return named;
    }
    Tokens tokens = null;
    for (BundledLibrary library : values()) {
      List<String> parts = List.of(library.packageName.split("\\."));
      // Only the tokens can tell code from a comment or a string, and most files need not ask them.
      if (text.contains(parts.getLast())) {
        tokens = tokens == null ? Lexer.lex(source).artifact() : tokens;
        if (hasQualifier(tokens, parts)) {
          named.add(library);
        }
      }
    }
    return named;
  }

  /** Whether the parts occur with a dot after each. */
  private static boolean hasQualifier(Tokens tokens, List<String> parts) {
    int matched = 0;
    for (Token token : tokens.all()) {
      if (token.kind().isTrivia() || token.kind() == TokenKind.LINE_BREAK) {
        continue;
      }
      String text = tokens.text(token);
      if (matched % 2 == 0 ? text.equals(parts.get(matched / 2)) : token.kind() == TokenKind.DOT) {
        matched++;
      } else {
        matched = text.equals(parts.getFirst()) ? 1 : 0;
      }
      if (matched == 2 * parts.size()) {
        return true;
      }
    }
    return false;
  }

  /** {@return the libraries' jars, but for those of which the class path has some version} */
  static List<Path> jarsOf(Set<BundledLibrary> libraries, List<Path> classPath) {
    List<Path> jars = new ArrayList<>();
    for (BundledLibrary library : libraries) {
      for (String folder : library.folders()) {
        for (File file : PropertiesFile.filesIn(installation().resolve(folder))) {
          Path jar = file.toPath();
          if (file.getName().endsWith(".jar") && !jars.contains(jar) && !has(classPath, jar)) {
            jars.add(jar);
          }
        }
      }
    }
    Collections.sort(jars);
    return jars;
  }

  private static boolean has(List<Path> classPath, Path jar) {
    for (Path entry : classPath) {
      if (entry.toString().endsWith(".jar") && artifactOf(entry).equals(artifactOf(jar))) {
        return true;
      }
    }
    return false;
  }

  /** {@return the jar's name, up to its version} */
  static String artifactOf(Path jar) {
    String name = String.valueOf(jar.getFileName());
    for (int i = 1; i < name.length(); i++) {
      if (name.charAt(i - 1) == '-' && Character.isDigit(name.charAt(i))) {
        return name.substring(0, i - 1);
      }
    }
    return name;
  }

  static Path installation() {
    try {
      return Path.of(
              BundledLibrary.class.getProtectionDomain().getCodeSource().getLocation().toURI())
          .resolveSibling("");
    } catch (URISyntaxException e) {
      throw new IllegalStateException("cannot find this installation's lib folder", e);
    }
  }
}
