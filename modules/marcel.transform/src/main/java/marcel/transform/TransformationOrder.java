package marcel.transform;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts transformations in the order that they declare, and otherwise in that of their names. */
final class TransformationOrder {
  private TransformationOrder() {}

  /** Those that wait for each other are left out, and named in a fault. */
  static List<Registration> sort(List<Registration> registrations, List<String> faults) {
    List<Registration> waiting = new ArrayList<>(registrations);
    // The AOT cache cannot hold the lambda inside Comparator.comparing, which is serializable.
    waiting.sort((left, right) -> left.name().compareTo(right.name()));
    List<Registration> sorted = new ArrayList<>();
    for (Registration next = takeReady(waiting); next != null; next = takeReady(waiting)) {
      sorted.add(next);
    }
    if (!waiting.isEmpty()) {
      List<String> names = new ArrayList<>();
      for (Registration registration : waiting) {
        names.add(registration.name());
      }
      faults.add(
          "the order that these transformations declare has a cycle: " + String.join(", ", names));
    }
    return sorted;
  }

  private static @Nullable Registration takeReady(List<Registration> waiting) {
    for (int i = 0; i < waiting.size(); i++) {
      if (isReady(waiting.get(i), waiting)) {
        return waiting.remove(i);
      }
    }
    return null;
  }

  private static boolean isReady(Registration candidate, List<Registration> waiting) {
    for (Registration other : waiting) {
      if (candidate.waitsFor(other)) {
        return false;
      }
    }
    return true;
  }
}
