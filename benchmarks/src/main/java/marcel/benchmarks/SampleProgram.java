package marcel.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import marcel.lexer.Source;

/**
 * Ordinary code in any amount: one small program, repeated under new names, in Marcel and as a twin
 * for each peer. Sizes are in lines of Marcel; a twin has as many copies, however long they are.
 *
 * <p>The main class holds only one call for each copy, which keeps it within the JVM's limits up to
 * about 700,000 lines.
 */
enum SampleProgram {
  MARCEL("unit.mcl", "Sample.mcl", "", "println(SeasonNNN.trade(4))\n", ""),
  JAVA("unit.java", "Sample.java", Main.JAVA_HEAD, Main.CALL, Main.TAIL),
  /** Java without lambdas, switch expressions or generic types. */
  JANINO("unit.janino", "Sample.java", Main.JAVA_HEAD, Main.CALL, Main.TAIL),
  /** Every class is {@code @CompileStatic}. */
  GROOVY("unit.groovy", "Sample.groovy", Main.GROOVY_HEAD, Main.CALL, Main.TAIL);

  static final int USUAL_LINES = 33_000;
  static final String MAIN_CLASS = "Sample";
  private static final String NUMBER_HOLE = "NNN";

  /** The main class of a twin. */
  private static final class Main {
    static final String JAVA_HEAD =
        """
        import java.util.*;
        import java.util.function.*;
        import java.util.stream.*;

        public class Sample {
          public static void main(String[] arguments) {
        """;
    static final String GROOVY_HEAD =
        """
        import groovy.transform.CompileStatic
        import java.util.function.Function

        @CompileStatic
        class Sample {
          static void main(String[] arguments) {
        """;
    static final String CALL = "    System.out.println(SeasonNNN.trade(4));\n";
    static final String TAIL = "  }\n}\n\n";
  }

  private final String unit;
  private final String fileName;
  private final String head;
  private final String call;
  private final String tail;

  SampleProgram(String unit, String fileName, String head, String call, String tail) {
    this.unit = Resources.text("sample/" + unit);
    this.fileName = fileName;
    this.head = head;
    this.call = call;
    this.tail = tail;
  }

  /** The Marcel program: as many copies as fit in {@code lines}, and blank lines for the rest. */
  static Source ofLines(int lines) {
    return Source.of(MARCEL.fileName, MARCEL.text(lines));
  }

  String text(int marcelLines) {
    int linesOfACopy = (int) (MARCEL.unit + MARCEL.call).lines().count();
    int copies = marcelLines / linesOfACopy;
    String padding = "\n".repeat(marcelLines % linesOfACopy);
    return head + numbered(call, copies) + tail + numbered(unit, copies) + padding;
  }

  /** Writes the program into {@code folder}, which is made if need be, and returns its file. */
  Path write(int marcelLines, Path folder) throws IOException {
    return Files.writeString(Files.createDirectories(folder).resolve(fileName), text(marcelLines));
  }

  private static String numbered(String template, int copies) {
    StringBuilder text = new StringBuilder();
    for (int copy = 0; copy < copies; copy++) {
      text.append(template.replace(NUMBER_HOLE, Integer.toString(copy)));
    }
    return text.toString();
  }
}
