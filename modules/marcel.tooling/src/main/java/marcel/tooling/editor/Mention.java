package marcel.tooling.editor;

/**
 * One use or declaration.
 *
 * @param isSpelled whether the place holds a name for it, unlike an operator or generated code
 */
record Mention(Location place, Meaning meaning, Origin origin, boolean isSpelled) {
  boolean declares() {
    return origin.equals(new Origin.Written(place));
  }
}
