package marcel.semantic.index;

import java.util.List;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.FieldInfo;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.MethodSignature;

/** One thing that a name could stand for. */
public sealed interface Offer {
  /** {@return the name as the source would write it} */
  String name();

  /** A local, a parameter or a script variable. */
  record Variable(String name, KnownType type) implements Offer {}

  /** A field that is read without a getter. */
  record Field(FieldInfo info, KnownType type) implements Offer {
    @Override
    public String name() {
      return info.name();
    }
  }

  /** A getter under its property's name, or the length of an array. */
  record Property(String name, KnownType type) implements Offer {}

  /**
   * A method, an extension or a constructor.
   *
   * @param parameters those that arguments fill, so without an extension's receiver
   * @param signature its known types for those parameters, with the receiver's arguments put in
   */
  record Method(
      MethodInfo info,
      List<MethodInfo.Parameter> parameters,
      boolean isExtension,
      MethodSignature signature)
      implements Offer {
    @Override
    public String name() {
      return info.name();
    }
  }

  /** A class, under its simple name or the one that it was imported as. */
  record NamedClass(String name, ClassInfo info) implements Offer {}

  /** A type parameter of a class or function around the place. */
  record TypeParameter(String name) implements Offer {}

  /** The label of a loop around the place. */
  record Label(String name) implements Offer {}

  /** One part of a package's name. */
  record Subpackage(String name) implements Offer {}
}
