package marcel.cli.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.util.List;
import java.util.Map;

/**
 * The compiler and the JDK that it runs on.
 *
 * @param build the digest of the distribution, which tells apart jars of one size and time
 * @param modulePath the compiler's jars
 * @param jdk the JDK's folder
 * @param environment the variables, some of which hold options for the JVM
 */
public record Installation(
    String build, String modulePath, String jdk, Map<String, String> environment) {
  /** An option such as {@code --patch-module} or {@code -javaagent} changes the compiler. */
  private static final List<String> JVM_OPTIONS =
      List.of("JAVA_OPTS", "JDK_JAVA_OPTIONS", "JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS");

  /** Writes what differs after any change to either. */
  void describe(EntryWriter out) {
    out.text(build);
    for (String jar : modulePath.split(File.pathSeparator, -1)) {
      out.text(stamp(new File(jar)));
    }
    out.text(System.getProperty("java.runtime.version", ""));
    out.text(stamp(new File(jdk, "lib/modules")));
    for (String variable : JVM_OPTIONS) {
      // Options may hold a password, which has no place on the disk.
      out.number(EntryFolder.checksum(environment.getOrDefault(variable, "").getBytes(UTF_8)));
    }
  }

  static String stamp(File file) {
    return file.length() + " " + file.lastModified();
  }
}
