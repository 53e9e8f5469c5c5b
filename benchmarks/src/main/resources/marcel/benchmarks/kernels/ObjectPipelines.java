import java.util.*;
import java.util.function.Supplier;
import java.util.stream.*;

public class ObjectPipelines implements Supplier<Object> {
  record Order(String city, int quantity, long cents) {}

  final String[] cities = {"Lyon", "Oslo", "Porto", "Turin", "Ghent"};
  final List<Order> orders = new ArrayList<>();

  public ObjectPipelines() {
    for (int i = 0; i < 3000; i++)
      orders.add(new Order(cities[i % 5], i * 31 % 50, i * 7919 % 10007));
  }

  public Object get() {
    long revenue =
        orders.stream().filter(o -> o.quantity > 10).mapToLong(o -> o.quantity * o.cents).sum();
    List<String> labels = orders.stream().filter(o -> o.cents % 4 == 0).map(Order::city).toList();
    long small = orders.stream().filter(o -> o.quantity < 5).count();
    boolean free = orders.stream().anyMatch(o -> o.cents < 0);
    Map<String, List<Order>> byCity =
        orders.stream()
            .collect(Collectors.groupingBy(Order::city, LinkedHashMap::new, Collectors.toList()));
    String dearest =
        orders.stream()
            .filter(o -> o.quantity > 45)
            .sorted(Comparator.comparingLong(o -> -o.cents))
            .limit(3)
            .map(Order::city)
            .collect(Collectors.joining(","));
    return revenue
        + " "
        + labels.size()
        + " "
        + small
        + " "
        + free
        + " "
        + byCity.keySet()
        + " "
        + dearest;
  }
}
