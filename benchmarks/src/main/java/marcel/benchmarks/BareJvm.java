package marcel.benchmarks;

/** The least that a Java program can do: the unit in which start-up is measured. */
public final class BareJvm {
  private BareJvm() {}

  /** Prints one line. */
  public static void main(String[] arguments) {
    System.out.println("Hello");
  }
}
