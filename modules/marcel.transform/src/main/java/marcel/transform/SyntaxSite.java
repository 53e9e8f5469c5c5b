package marcel.transform;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import marcel.parser.Cst;
import marcel.parser.reading.AnonymousReading;
import marcel.semantic.symbol.ClassType;
import org.jspecify.annotations.Nullable;

/**
 * A site at which the syntax tree can change. The changes take effect when the transformation's
 * method returns, and the checker treats the result like code that the user wrote.
 *
 * <p>The site's <em>class</em> is the target if that is a class, else the class that declares the
 * target, else the file's script.
 */
public sealed class SyntaxSite extends Site permits SymbolSite {
  private final SyntaxTreeValidator faults;
  @Nullable List<Cst.Member> replacements;
  Cst.@Nullable File replacedFile;
  final List<Cst.Member> members = new ArrayList<>();
  final List<Cst.Name> awaitingBody = new ArrayList<>();
  final List<Cst.NamedType> interfaces = new ArrayList<>();

  SyntaxSite(TransformationCall call, boolean isBroken) {
    super(call);
    this.faults = new SyntaxTreeValidator(call.origin().source, isBroken);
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
    members.forEach(faults::reject);
    replacements = List.copyOf(members);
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
    faults.reject(file);
    replacedFile = file;
  }

  /**
   * Adds a member at the end of the site's class.
   *
   * @param member the new member
   */
  public final void addMember(Cst.Member member) {
    faults.reject(member, siteClass());
    members.add(member);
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
    addMember(
        new Cst.Function(
            function.modifiers(),
            function.result(),
            function.name(),
            function.parameters(),
            function.thrown(),
            new Cst.Block(List.of(standIn), span()),
            function.span()));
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
    faults.reject(added);
    interfaces.add(added);
  }

  /** Returns null for a script. */
  private Cst.@Nullable ClassDeclaration siteClass() {
    return call.use() != null && target() instanceof Cst.ClassDeclaration type
        ? type
        : enclosingClass().orElse(null);
  }
}
