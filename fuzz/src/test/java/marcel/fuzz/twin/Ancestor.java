package marcel.fuzz.twin;

/** A Java superclass for both languages. Its members are protected, and in another package. */
public class Ancestor {
  protected long tally;
  private String label = "";

  protected Ancestor(int start) {
    tally = start;
  }

  protected Ancestor(String label, double start) {
    this.label = label;
    tally = (long) start;
  }

  protected static int twice(int value) {
    return 2 * value;
  }

  protected String getLabel() {
    Twin.println("get label");
    return label;
  }

  protected void setLabel(String label) {
    Twin.println("set label");
    this.label = label;
  }

  protected double step(long by, String why) {
    Twin.println(why);
    tally += by;
    return tally / 2.0;
  }

  /** Reaches an override of {@link #step} from Java. */
  protected final double stepOnce() {
    return step(1, "once");
  }
}
