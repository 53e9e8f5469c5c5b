import java.util.function.Supplier;
import java.util.stream.IntStream;

public class Sieve implements Supplier<Object> {
  private int limit = 3000000;

  public Object get() {
    int[] isComposite = new int[limit + 1];
    IntStream.rangeClosed(2, limit)
        .filter(i -> isComposite[i] == 0)
        .forEach(i -> IntStream.rangeClosed(2, limit / i).forEach(k -> isComposite[k * i] = 1));
    return (int) IntStream.rangeClosed(2, limit).filter(i -> isComposite[i] == 0).count();
  }
}
