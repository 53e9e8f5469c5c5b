package marcel.semantic.symbol;

import java.util.Locale;

/**
 * The type of a class's or interface's instances. Type arguments are erased.
 *
 * @param symbol the class
 */
public record ClassType(ClassSymbol symbol) implements Type {
  /** {@code java.lang.Object}. */
  public static final ClassType OBJECT = of("java.lang.Object");

  /** {@code java.lang.String}. */
  public static final ClassType STRING = of("java.lang.String");

  private static final String COLLECTIONS = "marcel.util.primitives.collections.";

  /** {@return the type of the class with this binary name} */
  public static ClassType of(String binaryName) {
    return new ClassType(new ClassSymbol(binaryName));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof ClassType type && symbol.equals(type.symbol);
  }

  @Override
  public int hashCode() {
    return symbol.hashCode();
  }

  @Override
  public String toString() {
    if (symbol.binaryName().equals("marcel.lang.DynamicObject")) {
      return "dynobj";
    }
    String name = symbol.shortName();
    if (symbol.binaryName().startsWith(COLLECTIONS)) {
      String lower = name.toLowerCase(Locale.ROOT);
      for (Primitive element : Primitive.values()) {
        if (lower.equals(element + "list") || lower.equals(element + "set")) {
          return name.substring(element.name().length()) + "<" + element + ">";
        }
      }
    }
    int last = name.lastIndexOf('$') + 1;
    boolean isAnonymous = last > 1 && last < name.length() && Character.isDigit(name.charAt(last));
    return isAnonymous ? name : name.replace('$', '.');
  }
}
