package marcel.fuzz.generics;

/** One piece of text in both languages. */
record Code(String java, String marcel) {
  static Code of(String both) {
    return new Code(both, both);
  }

  Code plus(Code next) {
    return new Code(java + next.java, marcel + next.marcel);
  }
}
