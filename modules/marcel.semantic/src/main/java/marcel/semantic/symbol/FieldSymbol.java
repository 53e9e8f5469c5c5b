package marcel.semantic.symbol;

/**
 * The key of a field.
 *
 * @param owner the class that declares it
 * @param name its name
 */
public record FieldSymbol(ClassSymbol owner, String name) implements Symbol {
  @Override
  public boolean equals(Object other) {
    return other instanceof FieldSymbol field
        && name.equals(field.name)
        && owner.equals(field.owner);
  }

  @Override
  public int hashCode() {
    return owner.hashCode() * 31 + name.hashCode();
  }

  @Override
  public String toString() {
    return owner + "." + name;
  }
}
