package marcel.codegen;

import java.util.Arrays;

/** One class file. Immutable. */
public final class CompiledClass {
  private final String binaryName;
  private final byte[] bytes;

  private CompiledClass(String binaryName, byte[] bytes) {
    this.binaryName = binaryName;
    this.bytes = bytes;
  }

  /**
   * {@return a class with a copy of these bytes}
   *
   * @param binaryName the name that a class loader is asked for
   * @param bytes the content of the class file, which is not verified
   */
  public static CompiledClass of(String binaryName, byte[] bytes) {
    return new CompiledClass(binaryName, bytes.clone());
  }

  /** {@return the name that {@link Class#getName} gives, such as {@code shop.Order$Line}} */
  public String binaryName() {
    return binaryName;
  }

  /** {@return a copy of the class file} */
  public byte[] bytes() {
    return bytes.clone();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof CompiledClass type
        && binaryName.equals(type.binaryName)
        && Arrays.equals(bytes, type.bytes);
  }

  @Override
  public int hashCode() {
    return binaryName.hashCode() * 31 + Arrays.hashCode(bytes);
  }

  @Override
  public String toString() {
    return binaryName;
  }
}
