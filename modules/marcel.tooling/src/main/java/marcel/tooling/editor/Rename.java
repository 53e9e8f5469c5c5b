package marcel.tooling.editor;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import marcel.compiler.project.SiblingPaths;
import marcel.lexer.Lexer;
import marcel.lexer.Source;
import marcel.lexer.Token;
import marcel.lexer.TokenKind;
import marcel.parser.Cst;
import marcel.semantic.symbol.ArrayType;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.MethodInfo;

/**
 * The changes that give something another name and leave every program's meaning as it was.
 *
 * @param edits in reading order
 * @param move the new name of a file that is named after the class, to be applied after the edits
 */
public record Rename(List<Edit> edits, Optional<Move> move) {
  /** A file, and its new name. */
  public record Move(Source source, String newName) {}

  /** {@return the name at an offset, if it is the user's own to change} */
  public static Location prepare(CheckedFile checked, int offset) throws RenameRefusal {
    return subjectAt(checked, offset).place();
  }

  /** {@return what renaming takes, once the changed programs have been checked to mean the same} */
  public static Rename of(
      Workspace workspace, Buffers buffers, CheckedFile checked, int offset, String newName)
      throws RenameRefusal {
    Mention subject = subjectAt(checked, offset);
    requireValid(newName);
    if (newName.equals(subject.place().text())) {
      return new Rename(List.of(), Optional.empty());
    }
    Rename rename;
    List<CheckedFile> programs = List.of(checked);
    if (isAlias(subject)) {
      rename = ofAlias(checked, subject, newName);
    } else {
      NewSpellings spelling = new NewSpellings(subject, newName);
      UsageSearch usage =
          new UsageSearch(workspace, buffers, checked, subject, spelling.isOfProperty());
      if (spelling.isOfProperty()
          && !usage.origins().stream().allMatch(Origin.Written.class::isInstance)) {
        // A field can still be renamed when its getter's name is fixed by a library.
        usage = new UsageSearch(workspace, buffers, checked, subject, false);
      }
      rename = of(usage, subject, spelling, buffers);
      programs = usage.programs();
    }
    new RenameCheck(rename, newName).requireSameMeaning(programs, workspace, buffers);
    return rename;
  }

  private static Rename of(
      UsageSearch usage, Mention subject, NewSpellings spelling, Buffers buffers)
      throws RenameRefusal {
    String name = "'" + subject.place().text() + "'";
    for (Origin origin : usage.origins()) {
      if (origin instanceof Origin.Library library) {
        throw new RenameRefusal(
            name + " shares its name with a library's " + library.description());
      } else if (origin instanceof Origin.Generated generated) {
        throw new RenameRefusal(
            name + " shares its name with the generated " + generated.description());
      }
    }
    List<Mention> mentions = usage.mentions();
    Map<Location, Edit> edits = new LinkedHashMap<>();
    for (Mention mention : mentions) {
      requireNoEntryPoint(mention.meaning(), spelling.newName());
      if (mention.isSpelled() && !isAlias(mention)) {
        edits.put(mention.place(), new Edit(mention.place(), spelling.of(mention)));
      }
    }
    HiddenUses.requireNone(usage, subject, edits.values());
    Optional<Move> move = Optional.empty();
    if (subject.meaning() instanceof Meaning.OfClass(ClassInfo type) && type.outer() == null) {
      Source file = subject.origin().place().orElseThrow().source();
      usage.includeHoldersOf(spelling.newName(), file);
      move = moveOf(file, type.simpleName(), spelling.newName(), usage, edits.keySet(), buffers);
    }
    if (!usage.isComplete()) {
      throw new RenameRefusal(
          "there are too many folders here to search for the uses of "
              + name
              + "; give the program a folder of its own");
    }
    return new Rename(List.copyOf(edits.values()), move);
  }

  /** Siblings find a class by its file. A script keeps the name that it is run by, if it can. */
  private static Optional<Move> moveOf(
      Source file,
      String oldName,
      String newName,
      UsageSearch usage,
      Set<Location> uses,
      Buffers buffers)
      throws RenameRefusal {
    Path folder = Buffers.folderOf(file).orElse(null);
    boolean isScript =
        !usage.treeOf(file).items().stream().allMatch(Cst.ClassDeclaration.class::isInstance);
    if (folder == null
        || !file.fileName().equals(oldName + SiblingPaths.EXTENSION)
        || (isScript && uses.stream().allMatch(use -> use.source().equals(file)))) {
      return Optional.empty();
    }
    Path target = folder.resolve(newName + SiblingPaths.EXTENSION);
    if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)
        || buffers.opened(target.toString()).isPresent()) {
      throw new RenameRefusal(
          "the class's file would become " + target.getFileName() + ", which exists already");
    }
    return Optional.of(new Move(file, target.toString()));
  }

  private static Rename ofAlias(CheckedFile checked, Mention alias, String newName) {
    List<Edit> edits =
        checked.mentionsIn(checked.source()).all().stream()
            .filter(mention -> isAlias(mention) && mention.origin().equals(alias.origin()))
            .map(Mention::place)
            .filter(place -> place.text().equals(alias.place().text()))
            .sorted(Location.READING_ORDER)
            .map(place -> new Edit(place, newName))
            .toList();
    return new Rename(edits, Optional.empty());
  }

  private static boolean isAlias(Mention mention) {
    return mention.isSpelled()
        && mention.meaning() instanceof Meaning.OfClass type
        && !mention.place().text().equals(type.name());
  }

  private static Mention subjectAt(CheckedFile checked, int offset) throws RenameRefusal {
    Mention subject =
        Navigation.mainMention(checked.mentionsAt(offset))
            .filter(mention -> !mention.meaning().isConstructor())
            .orElseThrow(() -> new RenameRefusal("there is no name here that can be renamed"));
    String name = "'" + subject.place().text() + "'";
    if (isAlias(subject) && isImportedAs(subject.place().text(), checked)) {
      return subject;
    }
    return switch (subject.origin()) {
      case Origin.Written _ -> subject;
      case Origin.Library _ -> throw new RenameRefusal(name + " belongs to a library");
      case Origin.Generated _ ->
          throw new RenameRefusal(name + " is generated, so no declaration holds its name");
    };
  }

  private static boolean isImportedAs(String name, CheckedFile checked) {
    return checked.treeOf(checked.source()).imports().stream()
        .anyMatch(clause -> clause.alias() != null && clause.alias().text().equals(name));
  }

  private static void requireValid(String name) throws RenameRefusal {
    List<Token> tokens = Lexer.lex(Source.of("name", name)).artifact().all();
    TokenKind kind = tokens.size() == 1 ? tokens.getFirst().kind() : TokenKind.STRAY;
    if (kind.category() == TokenKind.Category.KEYWORD) {
      throw new RenameRefusal("'" + name + "' is a keyword");
    } else if (kind != TokenKind.NAME || name.equals("_")) {
      throw new RenameRefusal("'" + name + "' is not a valid name");
    } else if (name.contains("$")) {
      throw new RenameRefusal("names with a dollar sign are for the compiler's own use");
    }
  }

  private static void requireNoEntryPoint(Meaning meaning, String newName) throws RenameRefusal {
    if (meaning instanceof Meaning.OfMethod(MethodInfo method)
        && (method.name().equals("main") || newName.equals("main"))
        && method.isStatic()
        && method.parameterTypes().equals(List.of(new ArrayType(ClassType.STRING)))) {
      throw new RenameRefusal("a static 'main(String[])' is where a program starts");
    }
  }
}
