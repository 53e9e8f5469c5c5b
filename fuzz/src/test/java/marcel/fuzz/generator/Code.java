package marcel.fuzz.generator;

/** Statements or declarations, in both languages. */
record Code(String marcel, String java) {
  static final Code NONE = new Code("", "");

  Code then(Code next) {
    String between = marcel.isEmpty() || next.marcel.isEmpty() ? "" : "\n";
    return new Code(marcel + between + next.marcel, java + next.java);
  }

  Code inBraces() {
    return new Code(marcel.isEmpty() ? "{}" : "{\n" + marcel.indent(2) + "}", "{\n" + java + "}\n");
  }

  /** This in braces, after a header in each language. */
  Code under(String marcelHeader, String javaHeader) {
    Code block = inBraces();
    return new Code(marcelHeader + " " + block.marcel, javaHeader + " " + block.java);
  }
}
