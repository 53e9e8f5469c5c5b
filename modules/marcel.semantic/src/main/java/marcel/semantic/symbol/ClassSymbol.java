package marcel.semantic.symbol;

/**
 * The key of a class or interface.
 *
 * @param binaryName the name that {@link Class#getName} gives, such as {@code java.util.Map$Entry}
 */
public record ClassSymbol(String binaryName) implements Symbol {
  /** {@return the package's name, empty for the unnamed package} */
  public String packageName() {
    return binaryName.substring(0, Math.max(0, binaryName.lastIndexOf('.')));
  }

  /** {@return the binary name without its package} */
  public String shortName() {
    return binaryName.substring(binaryName.lastIndexOf('.') + 1);
  }

  /** {@return the type of this class's instances} */
  public ClassType type() {
    return new ClassType(this);
  }

  // A record's own equals and hashCode are linked on first use, which costs start-up time.
  @Override
  public boolean equals(Object other) {
    return other instanceof ClassSymbol symbol && binaryName.equals(symbol.binaryName);
  }

  @Override
  public int hashCode() {
    return binaryName.hashCode();
  }

  @Override
  public String toString() {
    return binaryName;
  }
}
