package marcel.fuzz.generator.model;

/** The types that both languages spell alike. */
public enum Builtin implements Type {
  VOID("void"),
  OBJECT("Object"),
  STRING("String");

  private final String spelling;

  Builtin(String spelling) {
    this.spelling = spelling;
  }

  @Override
  public String marcel() {
    return spelling;
  }

  @Override
  public String java() {
    return spelling;
  }
}
