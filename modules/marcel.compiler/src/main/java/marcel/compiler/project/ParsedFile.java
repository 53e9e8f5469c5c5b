package marcel.compiler.project;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Diagnosed;
import marcel.lexer.Source;
import marcel.parser.Cst;
import marcel.parser.Parser;
import org.jspecify.annotations.Nullable;

/** One file of a project. It is parsed once, so files are told apart by identity. */
final class ParsedFile {
  private final Diagnosed<Cst.File> parsed;
  private final String packageName;
  private final List<String> classes = new ArrayList<>();
  private @Nullable WrittenNames names;

  ParsedFile(Source source) {
    parsed = Parser.parse(source);
    packageName = SiblingPaths.packageOf(tree());
    for (Cst.Item item : tree().items()) {
      if (item instanceof Cst.ClassDeclaration declaration) {
        classes.add(qualified(declaration.name().text()));
      }
    }
  }

  Diagnosed<Cst.File> parsed() {
    return parsed;
  }

  Cst.File tree() {
    return parsed.artifact();
  }

  Source source() {
    return tree().source();
  }

  String packageName() {
    return packageName;
  }

  /** {@return the binary names of its top-level classes} */
  List<String> classes() {
    return classes;
  }

  /** {@return the binary name of the one class for which it can be found as a sibling} */
  String namesake() {
    String file = source().fileName();
    return qualified(file.substring(0, file.length() - SiblingPaths.EXTENSION.length()));
  }

  WrittenNames names() {
    if (names == null) {
      names = new WrittenNames(tree());
    }
    return names;
  }

  private String qualified(String simpleName) {
    return packageName.isEmpty() ? simpleName : packageName + "." + simpleName;
  }
}
