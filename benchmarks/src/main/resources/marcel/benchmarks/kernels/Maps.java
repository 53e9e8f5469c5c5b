import java.util.*;
import java.util.function.Supplier;
import java.util.stream.IntStream;

public class Maps implements Supplier<Object> {
  final List<String> words =
      new ArrayList<>(IntStream.range(0, 4000).mapToObj(i -> "word" + i * i % 701).toList());

  Map<String, Integer> frequencies() {
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (String word : words) counts.put(word, counts.getOrDefault(word, 0) + 1);
    return counts;
  }

  int pairs(int total) {
    Map<Integer, Integer> places = new HashMap<>();
    Set<Integer> distances = new HashSet<>();
    for (int i = 0; i < words.size(); i++) {
      int value = i * 31 % 997;
      Integer partner = places.get(total - value);
      if (partner != null) distances.add(i - partner);
      places.put(value, i);
    }
    return distances.size();
  }

  public Object get() {
    long weight = 0;
    for (Map.Entry<String, Integer> entry : frequencies().entrySet()) {
      int count = entry.getValue();
      weight += entry.getKey().length() * count * count;
    }
    return weight + " " + pairs(900);
  }
}
