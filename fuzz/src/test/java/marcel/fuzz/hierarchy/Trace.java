package marcel.fuzz.hierarchy;

/** Generated code tells this what runs. The overloads of {@code typed} show a static type. */
public final class Trace {
  private static final StringBuilder STEPS = new StringBuilder();

  private Trace() {}

  public static void ran(String body) {
    STEPS.append(body).append(' ');
  }

  public static void gave(Object result) {
    STEPS.append("gave ").append(result);
  }

  public static void typed(Object result) {
    gave("Object " + result);
  }

  public static void typed(CharSequence result) {
    gave("CharSequence " + result);
  }

  public static void typed(String result) {
    gave("String " + result);
  }

  /** {@return the steps since the last time} */
  static String take() {
    String steps = STEPS.toString();
    STEPS.setLength(0);
    return steps;
  }
}
