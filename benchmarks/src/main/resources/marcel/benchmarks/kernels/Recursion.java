import java.util.function.Supplier;

public class Recursion implements Supplier<Object> {
  private int depth = 24;

  int fibonacci(int n) {
    return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2);
  }

  int queens(int size, int row, int columns, int rising, int falling) {
    if (row == size) return 1;
    int found = 0;
    for (int column = 0; column < size; column++) {
      int bit = 1 << column;
      if (((columns | rising | falling) & bit) != 0) continue;
      found += queens(size, row + 1, columns | bit, (rising | bit) << 1, (falling | bit) >> 1);
    }
    return found;
  }

  public Object get() {
    return fibonacci(depth) + " " + queens(depth / 3, 0, 0, 0, 0);
  }
}
