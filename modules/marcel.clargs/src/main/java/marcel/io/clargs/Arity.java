package marcel.io.clargs;

/** How many values an option takes. */
record Arity(int least, int most) {
  private static final int ANY = Integer.MAX_VALUE;

  static Arity parse(String text) {
    String range = text.strip();
    if (range.endsWith("+")) {
      range = range.substring(0, range.length() - 1) + "..*";
    }
    int dots = range.indexOf("..");
    try {
      int least = bound(dots < 0 ? range : range.substring(0, dots), 0);
      int most = bound(dots < 0 ? range : range.substring(dots + 2), ANY);
      if (0 <= least && least <= most) {
        return new Arity(least, most);
      }
    } catch (NumberFormatException e) {
      throw malformed(text);
    }
    throw malformed(text);
  }

  private static int bound(String text, int open) {
    return text.strip().equals("*") ? open : Integer.parseInt(text.strip());
  }

  private static IllegalArgumentException malformed(String text) {
    return new IllegalArgumentException(
        "'" + text + "' is no arity: write one like 3, *, 2+, 2..5 or *..4");
  }

  /** {@return this arity for a field that can hold only one value} */
  Arity ofOne() {
    return new Arity(Math.min(least, 1), 1);
  }

  boolean allows(int count) {
    return least <= count && count <= most;
  }

  @Override
  public String toString() {
    if (least == most) {
      return Integer.toString(least);
    }
    if (most == ANY) {
      return "at least " + least;
    }
    return least == 0 ? "at most " + most : "between " + least + " and " + most;
  }
}
