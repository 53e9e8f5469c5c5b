package marcel.benchmarks;

import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.Main;

/** The program behind {@code bin/benchmark}. */
public final class Benchmarks {
  private Benchmarks() {}

  /** Runs the kind of benchmark that the first argument names, or all kinds. */
  public static void main(String[] arguments) throws Exception {
    String kind = arguments.length == 0 ? "all" : arguments[0];
    List<String> rest = List.of(arguments).subList(Math.min(1, arguments.length), arguments.length);
    switch (kind) {
      case "stages" -> stages(rest);
      case "startup" -> startup(rest);
      case "formula" -> FormulaBenchmark.compare();
      case "all" -> {
        stages(List.of());
        startup(List.of());
        FormulaBenchmark.compare();
      }
      default -> {
        System.err.println(
            "Usage: benchmark [startup [FILE...] | stages [JMH OPTION...] | formula]");
        System.exit(2);
      }
    }
  }

  private static void stages(List<String> options) throws Exception {
    List<String> all = new ArrayList<>(options);
    all.addAll(List.of("-e", FormulaBenchmark.class.getSimpleName()));
    Main.main(all.toArray(new String[0]));
  }

  private static void startup(List<String> files) throws Exception {
    Startup.measure(System.getProperty("marcel.launcher"), files, System.out);
  }
}
