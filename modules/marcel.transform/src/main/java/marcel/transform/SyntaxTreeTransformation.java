package marcel.transform;

import java.util.List;
import java.util.Optional;

/**
 * A compiler plug-in, found by {@link java.util.ServiceLoader} on the module path or the class
 * path. It overrides the method of each {@link Phase} at which it acts, reads the program from the
 * {@link Site} that it is given, and asks that site for changes.
 *
 * {@snippet :
 * public final class Described implements SyntaxTreeTransformation {
 *   public Optional<String> annotation() {
 *     return Optional.of("com.example.described");
 *   }
 *
 *   public void transformSyntax(SyntaxSite site) {
 *     String text = site.source().text(site.target().span());
 *     site.addMember(site.member("fun describe() -> #text", Map.of("text", text)));
 *   }
 * }
 * }
 *
 * <p>Each method is called once for each site, in source order, but for a class after its members.
 * Whatever it throws becomes an error that names the transformation, and the changes that it had
 * asked for at that site are dropped. Each compilation loads its own instance.
 */
public interface SyntaxTreeTransformation {
  /** {@return the binary name of the annotation that triggers it; empty to run on every file} */
  Optional<String> annotation();

  /**
   * {@return the class names of transformations that, if present, run before this one at each
   * phase} Where nothing is declared, transformations run in the order of their class names.
   */
  default List<String> runsAfter() {
    return List.of();
  }

  /** {@return the class names of transformations that, if present, run after this one} */
  default List<String> runsBefore() {
    return List.of();
  }

  /**
   * Acts on the syntax tree before any name is resolved. The tree may hold syntax errors.
   *
   * @param site the place to act on
   */
  default void transformSyntax(SyntaxSite site) {}

  /**
   * Acts on the syntax tree with the symbol table at hand. The table is derived again once this
   * transformation has been through all its sites, so the next one sees what it added.
   *
   * @param site the place to act on
   */
  default void transformSymbols(SymbolSite site) {}

  /**
   * Acts on the typed tree. It is called only if the program has no errors.
   *
   * @param site the place to act on
   */
  default void transformTyped(TypedSite site) {}
}
