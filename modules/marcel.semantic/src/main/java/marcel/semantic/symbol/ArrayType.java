package marcel.semantic.symbol;

/**
 * The type of an array.
 *
 * @param element the type of its elements
 */
public record ArrayType(Type element) implements Type {
  @Override
  public boolean equals(Object other) {
    return other instanceof ArrayType array && element.equals(array.element);
  }

  @Override
  public int hashCode() {
    return element.hashCode() + 1;
  }

  @Override
  public String toString() {
    return element + "[]";
  }
}
