package marcel.fuzz.generator.model;

/** Statements or declarations, in both languages. */
public record Code(String marcel, String java) {
  public static final Code NONE = new Code("", "");

  public Code then(Code next) {
    String between = marcel.isEmpty() || next.marcel.isEmpty() ? "" : "\n";
    return new Code(marcel + between + next.marcel, java + next.java);
  }

  public Code inBraces() {
    return new Code(marcel.isEmpty() ? "{}" : "{\n" + marcel.indent(2) + "}", "{\n" + java + "}\n");
  }

  /** This in braces, after a header in each language. */
  public Code under(String marcelHeader, String javaHeader) {
    Code block = inBraces();
    return new Code(marcelHeader + " " + block.marcel, javaHeader + " " + block.java);
  }
}
