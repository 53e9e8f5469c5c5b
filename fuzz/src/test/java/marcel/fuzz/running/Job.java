package marcel.fuzz.running;

import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * Classes to verify, and the scripts among them to run.
 *
 * @param library the jars and folders that the classes link against
 * @param budgets how many times the usual budget of steps, output and time they get
 */
public record Job(
    List<String> library, Map<String, byte[]> classes, List<String> scripts, int budgets)
    implements Serializable {}
