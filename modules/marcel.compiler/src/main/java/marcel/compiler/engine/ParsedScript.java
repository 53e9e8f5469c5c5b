package marcel.compiler.engine;

import java.util.HashSet;
import java.util.Set;
import marcel.compiler.host.MentionedNames;
import marcel.lexer.Diagnosed;
import marcel.lexer.Source;
import marcel.parser.Cst;
import marcel.parser.Parser;

/**
 * A text that is parsed once and may be checked against several contexts.
 *
 * @param isNamed whether the host gave it a file name, rather than the engine a number
 * @param functions the names of its top-level functions
 * @param classes the simple names of its top-level classes
 */
record ParsedScript(
    Diagnosed<Cst.File> tree,
    boolean isNamed,
    MentionedNames mentions,
    Set<String> functions,
    Set<String> classes) {
  static ParsedScript of(Source source, boolean isNamed) {
    Diagnosed<Cst.File> tree = Parser.parse(source);
    Set<String> functions = new HashSet<>();
    Set<String> classes = new HashSet<>();
    for (Cst.Item item : tree.artifact().items()) {
      if (item instanceof Cst.Function function) {
        functions.add(function.name().text());
      } else if (item instanceof Cst.ClassDeclaration declaration) {
        classes.add(declaration.name().text());
      }
    }
    return new ParsedScript(tree, isNamed, MentionedNames.in(tree.artifact()), functions, classes);
  }

  boolean declaresAnything() {
    return !functions.isEmpty() || !classes.isEmpty();
  }

  /** {@return the names of its classes, and of its own class unless that is numbered} */
  Set<String> classNames() {
    Set<String> names = new HashSet<>(classes);
    if (isNamed) {
      String file = tree.artifact().source().fileName();
      String stem = file.lastIndexOf('.') > 0 ? file.substring(0, file.lastIndexOf('.')) : file;
      names.add(stem.replaceAll("\\P{javaJavaIdentifierPart}", "_"));
    }
    return names;
  }
}
