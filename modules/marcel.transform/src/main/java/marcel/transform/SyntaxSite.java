package marcel.transform;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import marcel.parser.Cst;
import marcel.parser.Rewriter;
import marcel.parser.reading.AnonymousReading;
import marcel.semantic.symbol.ClassType;
import marcel.transform.quote.QuoteFiller;
import marcel.transform.quote.SyntaxTreeValidator;
import org.jspecify.annotations.Nullable;

/**
 * A site at which the syntax tree can change. The changes take effect when the transformation's
 * method returns, and the checker treats the result like code that the user wrote.
 *
 * <p>The site's <em>class</em> is the target if that is a class, else the class that declares the
 * target, else the file's script.
 */
public sealed class SyntaxSite extends Site permits SymbolSite {
  private final SyntaxTreeValidator validator;
  @Nullable List<Cst.Member> replacements;
  Cst.@Nullable File replacedFile;
  final List<Cst.Member> firstMembers = new ArrayList<>();
  final List<Cst.Member> topLevelClasses = new ArrayList<>();
  final List<Cst.Member> members = new ArrayList<>();
  final List<Cst.Name> awaitingBody = new ArrayList<>();
  final List<Cst.NamedType> interfaces = new ArrayList<>();
  final Map<String, String> resources = new LinkedHashMap<>();
  private boolean keepsChanges;

  /** Set where many sites are open at once, since each replacement would undo the others. */
  boolean onlyAdds;

  SyntaxSite(TransformationCall call, boolean isBroken) {
    super(call);
    this.validator = new SyntaxTreeValidator(call.origin().source, isBroken);
  }

  /**
   * Puts other members in place of the target. To be called at a later phase too, keep the
   * annotation's node on one of them.
   *
   * @param members the replacements; none to remove the target
   * @throws IllegalStateException if this site is a whole file
   */
  public final void replaceTarget(List<? extends Cst.Member> members) {
    if (call.use() == null) {
      throw new IllegalStateException("this site is a whole file, and has no target");
    }
    requireReplaceable();
    members.forEach(validator::validate);
    call.origin().trees.addAll(members);
    replacements = List.copyOf(members);
  }

  /**
   * Gives a modifier to the target, or to the first member that has replaced it. A visibility takes
   * the place of the one that it had.
   *
   * @param keyword the modifier
   * @throws IllegalStateException if this site is a whole file, or has removed its target
   */
  public final void addModifier(Cst.ModifierKeyword keyword) {
    List<Cst.Member> all = new ArrayList<>(replacements == null ? List.of(target()) : replacements);
    if (all.isEmpty()) {
      throw new IllegalStateException("the target has been removed");
    }
    Cst.Modifier added = new Cst.Modifier(keyword, span());
    all.set(
        0,
        Rewriter.mapChildren(
            all.getFirst(), child -> child instanceof Cst.Modifiers old ? old.with(added) : child));
    replaceTarget(all);
  }

  /**
   * Puts another tree in place of the file.
   *
   * @param file a tree of the same source
   * @throws IllegalStateException if this site is an annotation, which may change only its class
   */
  public final void replaceFile(Cst.File file) {
    if (call.use() != null) {
      throw new IllegalStateException("only a transformation of whole files can replace one");
    }
    if (!file.source().equals(source())) {
      throw new IllegalArgumentException("the new file has another source");
    }
    requireReplaceable();
    validator.validate(file);
    replacedFile = file;
  }

  /**
   * Adds a member at the end of the site's class.
   *
   * @param member the new member
   */
  public final void addMember(Cst.Member member) {
    add(member, siteClass(), members);
  }

  /**
   * Adds a member before those that the site's class has. A field there is initialised before the
   * class's own. Several come in the order of the calls.
   *
   * @param member the new member
   */
  public final void addMemberFirst(Cst.Member member) {
    add(member, siteClass(), firstMembers);
  }

  /**
   * Adds a class at the top level of the file. It is in the file's package, and has its imports.
   *
   * @param type a class, interface or enum
   * @throws IllegalArgumentException if it is another kind of member
   */
  public final void addTopLevelClass(Cst.Member type) {
    if (!(type instanceof Cst.ClassDeclaration)) {
      throw new IllegalArgumentException("a " + type.getClass().getSimpleName() + " is no class");
    }
    add(type, null, topLevelClasses);
  }

  /**
   * Adds a text file beside the program's classes, where their class loader finds it. Two sites may
   * give one path only the same text; {@link SyntaxTreeTransformation#transformAll} can write one
   * file for all.
   *
   * @param path names with {@code /} between them, such as {@code META-INF/services/a.Plugin}
   * @param text what the file holds, in UTF-8
   * @throws IllegalArgumentException if the path leaves its folder, is a class's, a source's or the
   *     manifest's, or was given another text here
   */
  public final void addResource(String path, String text) {
    String lower = path.toLowerCase(Locale.ROOT);
    if (!path.matches("(?!(.*/)?\\.\\.?(/|$))[^/]+(/[^/]+)*")
        || path.matches("(?s).*[\\\\:\\p{Cntrl}].*")
        || lower.endsWith(".class")
        || lower.endsWith(".mcl")
        || lower.equals("meta-inf/manifest.mf")) {
      throw new IllegalArgumentException("'" + path + "' cannot be the path of a resource");
    }
    if (!resources.computeIfAbsent(path, _ -> text).equals(text)) {
      throw new IllegalArgumentException("the resource '" + path + "' has another text already");
    }
  }

  private void add(Cst.Member member, @Nullable Cst parent, List<Cst.Member> place) {
    validator.validate(member, parent);
    call.origin().trees.add(member);
    place.add(member);
  }

  /**
   * Adds a function to the site's class, whose body this site must give at {@link Phase#TYPED}.
   * Until then the program is checked against its signature.
   *
   * @param signature a function without a body; it is {@code void} if it names no result type
   * @see TypedSite#addedMethods()
   */
  public final void declareFunction(Cst.Member signature) {
    if (!(signature instanceof Cst.Function function) || function.body() != null) {
      throw new IllegalArgumentException("only a function without a body can be declared");
    }
    Cst.Statement standIn = statement("throw new #java.lang.AbstractMethodError()", Map.of());
    addMember(function.withBody(new Cst.Block(List.of(standIn), span())));
    awaitingBody.add(function.name());
  }

  /**
   * Makes the site's class implement an interface, unless it names that one already.
   *
   * @param type the interface
   * @throws IllegalStateException if the site's class is a script or is anonymous
   */
  public final void addInterface(ClassType type) {
    addInterface(type, List.of());
  }

  /**
   * Makes the site's class implement a generic interface, unless it names that one already. If it
   * was added without type arguments, as at an earlier phase, it gets these.
   *
   * @param type the interface
   * @param arguments its type arguments
   * @throws IllegalStateException if the site's class is a script or is anonymous
   */
  public final void addInterface(ClassType type, List<? extends Cst.Type> arguments) {
    Cst.ClassDeclaration owner = siteClass();
    if (owner == null) {
      throw new IllegalStateException("a script cannot implement an interface");
    }
    if (AnonymousReading.isAnonymous(owner)) {
      throw new IllegalStateException("an anonymous class has only one supertype");
    }
    Cst.NamedType raw = (Cst.NamedType) QuoteFiller.written(type, span());
    Cst.NamedType added = new Cst.NamedType(raw.name(), List.copyOf(arguments), span());
    validator.validate(added);
    interfaces.add(added);
  }

  /**
   * Keeps the changes of this call although it reports an error. This is for a stand-in, without
   * which the rest of the program would have more errors.
   */
  public final void keepChangesDespiteErrors() {
    keepsChanges = true;
  }

  boolean dropsChanges() {
    return hasErrors && !keepsChanges;
  }

  boolean mayHaveWrittenTriggers() {
    return validator.hasSeenAnnotation();
  }

  /** Returns the members that were added to the site's class. */
  List<Cst.Member> addedMembers() {
    List<Cst.Member> all = new ArrayList<>(firstMembers);
    all.addAll(members);
    return all;
  }

  private void requireReplaceable() {
    if (onlyAdds) {
      throw new IllegalStateException("transformAll can add, but cannot replace anything");
    }
  }

  /** Returns null for a script. */
  private Cst.@Nullable ClassDeclaration siteClass() {
    return call.use() != null && target() instanceof Cst.ClassDeclaration type
        ? type
        : enclosingClass().orElse(null);
  }
}
