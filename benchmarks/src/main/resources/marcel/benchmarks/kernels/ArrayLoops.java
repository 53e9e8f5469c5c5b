import java.util.*;
import java.util.function.Supplier;

public class ArrayLoops implements Supplier<Object> {
  private int size = 48;

  int primes(int limit) {
    boolean[] composite = new boolean[limit + 1];
    int count = 0;
    for (int n = 2; n <= limit; n++) {
      if (composite[n]) continue;
      count++;
      for (int multiple = n * 2; multiple <= limit; multiple += n) composite[multiple] = true;
    }
    return count;
  }

  long sumOfSquare(int n) {
    int[][] matrix = new int[n][n];
    for (int i = 0; i < n; i++) for (int j = 0; j < n; j++) matrix[i][j] = i * 7 - j;
    int[][] square = new int[n][n];
    for (int i = 0; i < n; i++) {
      for (int k = 0; k < n; k++) {
        for (int j = 0; j < n; j++) square[i][j] += matrix[i][k] * matrix[k][j];
      }
    }
    long sum = 0;
    for (int[] row : square) for (int cell : row) sum += cell;
    return sum;
  }

  int longestRise(int n) {
    int[] values = new int[n];
    for (int i = 0; i < n; i++) values[i] = i * 7919 % 1009;
    int[] best = new int[n];
    for (int i = 1; i < n; i++) {
      for (int j = i - 1; j >= 0; j--) {
        if (values[j] < values[i]) best[i] = Math.max(best[i], best[j] + 1);
      }
    }
    return Arrays.stream(best).max().orElseThrow();
  }

  public Object get() {
    return primes(size * 500) + " " + sumOfSquare(size) + " " + longestRise(size * 6);
  }
}
