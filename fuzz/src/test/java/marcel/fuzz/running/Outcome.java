package marcel.fuzz.running;

import java.io.Serializable;

/**
 * What a job printed, and how it ended.
 *
 * @param thrown the class of the exception or of the JVM's refusal, or else empty
 */
public record Outcome(String output, Ending ending, String thrown) implements Serializable {
  public enum Ending {
    RETURNED,
    THREW,
    /** It ran out of steps, time, stack or memory. The output is what it had printed by then. */
    ABANDONED,
    /** The JVM does not accept one of the classes. */
    REFUSED
  }
}
