package marcel.semantic.symbol;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a class.
 *
 * @param symbol its key
 * @param kind what sort of type it declares
 * @param flags its modifiers, those of the source for a nested class
 * @param superclass {@code Object} for an interface, and null only for {@code Object} itself
 * @param interfaces the interfaces that it names
 * @param outer the class of which it is a member, or whose code declares it, if any
 * @param nested the classes that are its members
 * @param members the fields, methods and constructors that it declares
 * @param annotations its annotations
 */
public record ClassInfo(
    ClassSymbol symbol,
    Kind kind,
    Flags flags,
    @Nullable ClassSymbol superclass,
    List<ClassSymbol> interfaces,
    @Nullable ClassSymbol outer,
    List<ClassSymbol> nested,
    Members members,
    List<Annotation> annotations) {

  /** The sorts of type that a class file can declare. */
  public enum Kind {
    /** Any class that is none of the other kinds. */
    CLASS,
    /** An interface that is not an annotation. */
    INTERFACE,
    /** A class whose instances are its named constants. */
    ENUM,
    /** An interface whose methods are the elements of an annotation. */
    ANNOTATION
  }

  /** Copies the lists. */
  public ClassInfo {
    interfaces = List.copyOf(interfaces);
    nested = List.copyOf(nested);
    annotations = List.copyOf(annotations);
  }

  /** {@return whether it is an interface, as an annotation also is} */
  public boolean isInterface() {
    return kind == Kind.INTERFACE || kind == Kind.ANNOTATION;
  }

  /** {@return whether each instance has a link to an instance of {@link #outer}} */
  public boolean isInner() {
    return outer != null && !flags.has(Flag.STATIC) && !isAnonymous();
  }

  /** {@return whether a {@code new} in the code of {@link #outer} declares it} */
  public boolean isAnonymous() {
    return flags.has(Flag.ANONYMOUS);
  }

  /** {@return the name that declares it, without package or enclosing class} */
  public String simpleName() {
    return outer != null && symbol.binaryName().startsWith(outer.binaryName() + "$")
        ? symbol.binaryName().substring(outer.binaryName().length() + 1)
        : symbol.shortName();
  }

  /** {@return this class with other supertypes} */
  public ClassInfo withSupertypes(ClassSymbol superclass, List<ClassSymbol> interfaces) {
    return new ClassInfo(
        symbol, kind, flags, superclass, interfaces, outer, nested, members, annotations);
  }

  /** {@return this class with other members and annotations} */
  public ClassInfo withContent(Members members, List<Annotation> annotations) {
    return new ClassInfo(
        symbol, kind, flags, superclass, interfaces, outer, nested, members, annotations);
  }
}
