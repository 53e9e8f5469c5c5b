package marcel.compiler.program;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import marcel.lexer.Diagnosed;
import marcel.lexer.Source;
import marcel.lexer.stack.SideBySide;
import marcel.parser.Cst;
import marcel.parser.Parser;
import marcel.semantic.Analysis;
import marcel.semantic.ClassLookup;
import marcel.semantic.Environment;

/**
 * The given sources and the siblings that they name. Only the checker knows which names are
 * classes, so a compilation notes the siblings that it asked for, and is repeated with them until
 * it asks for no more. A program without siblings is compiled once.
 */
public final class Project {
  /** Where sources that were not given are found. */
  public interface Siblings {
    /** {@return the files in which a source in {@code ownPackage} would find this class} */
    List<Source> find(Source origin, String ownPackage, String binaryName);
  }

  private final List<Source> given;
  private final Siblings siblings;
  private final List<Source> sources;
  private final Map<Source, Diagnosed<Cst.File>> trees = new HashMap<>();
  private final Set<String> settledNames = new HashSet<>();

  public Project(List<Source> given, Siblings siblings) {
    this.given = List.copyOf(given);
    this.siblings = siblings;
    this.sources = new ArrayList<>(given);
    List<Diagnosed<Cst.File>> parsed = SideBySide.map(given, Parser::parse);
    for (int i = 0; i < given.size(); i++) {
      trees.put(given.get(i), parsed.get(i));
    }
  }

  /** {@return the given sources, then the siblings found so far} */
  public List<Source> sources() {
    return List.copyOf(sources);
  }

  /** {@return the tree of each of the {@link #sources}, as it was written} */
  public List<Cst.File> files() {
    List<Cst.File> files = new ArrayList<>();
    for (Source source : sources) {
      files.add(treeOf(source).artifact());
    }
    return files;
  }

  /** {@return the classes unless there are errors, with all findings in reading order} */
  public Diagnosed<Optional<Output>> compile(Toolchain toolchain) {
    ClassLookup classes = toolchain.platform().or(this::noteSibling).or(toolchain.libraries());
    return withAllSiblings(
        known ->
            StandardPipeline.fromTrees(this::parse, Environment.of(classes))
                .compile(known, toolchain.transformations()));
  }

  /** {@return what the sources mean} The platform's classes are read once for all who share it. */
  public Diagnosed<Analysis> analyze(Environment platform, OpenLibraries libraries) {
    ClassLookup siblingsFirst = this::noteSibling;
    Environment environment = platform.followedBy(siblingsFirst.or(libraries.classes()));
    return withAllSiblings(
        known ->
            StandardPipeline.fromTrees(this::parse, environment)
                .analyze(known, libraries.transformations()));
  }

  private <T> T withAllSiblings(Function<List<Source>, T> stages) {
    while (true) {
      List<Source> known = sources();
      T result = stages.apply(known);
      if (sources.size() == known.size()) {
        return result;
      }
      // Classes are checked side by side, so the order in which siblings were asked for is chance.
      sources.subList(known.size(), sources.size()).sort(Comparator.comparing(Source::name));
    }
  }

  private Diagnosed<Cst.File> parse(Source source) {
    Diagnosed<Cst.File> tree = treeOf(source);
    settledNames.addAll(classesOf(tree.artifact()));
    return tree;
  }

  private Diagnosed<Cst.File> treeOf(Source source) {
    return trees.computeIfAbsent(source, Parser::parse);
  }

  private synchronized Optional<byte[]> noteSibling(String binaryName) {
    if (settledNames.add(binaryName)) {
      for (Source origin : given) {
        String ownPackage = packageOf(treeOf(origin).artifact());
        for (Source sibling : siblings.find(origin, ownPackage, binaryName)) {
          // A file that merely has the name, such as a script called String.mcl, is unrelated.
          if (!sources.contains(sibling)
              && classesOf(treeOf(sibling).artifact()).contains(binaryName)) {
            sources.add(sibling);
            return Optional.empty();
          }
        }
      }
    }
    return Optional.empty();
  }

  private static List<String> classesOf(Cst.File file) {
    String packageName = packageOf(file);
    List<String> names = new ArrayList<>();
    for (Cst.Item item : file.items()) {
      if (item instanceof Cst.ClassDeclaration declaration) {
        names.add((packageName.isEmpty() ? "" : packageName + ".") + declaration.name().text());
      }
    }
    return names;
  }

  /** {@return the package of a file, empty for none} */
  public static String packageOf(Cst.File file) {
    StringJoiner text = new StringJoiner(".");
    if (file.packageName() != null) {
      for (Cst.Name part : file.packageName().parts()) {
        text.add(part.text());
      }
    }
    return text.toString();
  }
}
