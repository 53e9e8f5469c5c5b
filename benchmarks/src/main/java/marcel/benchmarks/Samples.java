package marcel.benchmarks;

import java.util.ArrayList;
import java.util.List;

/** Repeated measurements of one thing. */
final class Samples {
  private final List<Double> values = new ArrayList<>();

  void add(double value) {
    values.add(value);
  }

  int count() {
    return values.size();
  }

  double median() {
    List<Double> sorted = values.stream().sorted().toList();
    return (sorted.get((count() - 1) / 2) + sorted.get(count() / 2)) / 2;
  }

  /** The ratio of the medians. */
  double over(Samples other) {
    return median() / other.median();
  }
}
