import java.util.*;
import java.util.function.Supplier;
import java.util.stream.IntStream;

public class NumberPipelines implements Supplier<Object> {
  private int size = 5000;

  public Object get() {
    int[] readings = IntStream.range(0, size).map(i -> i * 7919 % 1009).toArray();
    long squares = Arrays.stream(readings).filter(r -> r % 2 == 0).mapToLong(r -> r * r).sum();
    long high = Arrays.stream(readings).filter(r -> r > 900).count();
    boolean valid = Arrays.stream(readings).allMatch(r -> r >= 0);
    int[] thirds = Arrays.stream(readings).filter(r -> r % 3 == 0).map(r -> r / 3).toArray();
    boolean spike = Arrays.stream(readings).anyMatch(r -> r > 2000);
    int folded = Arrays.stream(thirds).reduce(0, (hash, third) -> hash * 31 + third);
    return squares
        + " "
        + high
        + " "
        + valid
        + " "
        + spike
        + " "
        + folded
        + " "
        + Arrays.stream(thirds).max().orElseThrow();
  }
}
