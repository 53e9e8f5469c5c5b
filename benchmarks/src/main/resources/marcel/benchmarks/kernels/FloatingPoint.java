import java.util.function.Supplier;

public class FloatingPoint implements Supplier<Object> {
  private int size = 40;

  int escapeTime(double real, double imaginary) {
    double x = 0;
    double y = 0;
    int steps = 0;
    while (steps < 100 && x * x + y * y <= 4) {
      double next = x * x - y * y + real;
      y = 2 * x * y + imaginary;
      x = next;
      steps++;
    }
    return steps;
  }

  int mandelbrot(int side) {
    int total = 0;
    for (int row = 0; row < side; row++) {
      for (int column = 0; column < side; column++) {
        total += escapeTime(3.0 * column / side - 2, 2.0 * row / side - 1);
      }
    }
    return total;
  }

  double quarterCircle(int slices) {
    double area = 0;
    for (int slice = 1; slice <= slices; slice++) {
      double x = (slice - 0.5) / slices;
      area += Math.sqrt(1 - x * x) / slices;
    }
    return area;
  }

  public Object get() {
    return mandelbrot(size) + quarterCircle(size * 500);
  }
}
