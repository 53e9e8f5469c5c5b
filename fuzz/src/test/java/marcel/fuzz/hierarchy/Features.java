package marcel.fuzz.hierarchy;

/** What the generator may ask of Marcel. */
final class Features {
  /**
   * Whether Marcel source declares type parameters, overrides by substituted types, and leaves its
   * type arguments in the class file for javac.
   */
  static final boolean GENERIC_SOURCE = Boolean.getBoolean("marcel.genericSource");

  private Features() {}
}
