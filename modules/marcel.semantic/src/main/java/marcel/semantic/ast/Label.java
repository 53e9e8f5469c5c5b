package marcel.semantic.ast;

/**
 * Ties a {@link Expression.Break} to the {@link Expression.Labeled} it leaves. Equals only itself.
 */
public final class Label {
  private final String purpose;

  /**
   * Makes a label unlike any other.
   *
   * @param purpose a word for people who read the tree, such as {@code exit} or {@code next}
   */
  public Label(String purpose) {
    this.purpose = purpose;
  }

  @Override
  public String toString() {
    return purpose;
  }
}
