import java.util.*;
import java.util.function.Supplier;

public class ObjectGraphs implements Supplier<Object> {
  interface Shape {
    int area();
  }

  record Square(int side) implements Shape {
    public int area() {
      return side * side;
    }
  }

  record Triangle(int base, int height) implements Shape {
    public int area() {
      return base * height / 2;
    }
  }

  record Point(int x, int y) {
    Point plus(Point other) {
      return new Point(x + other.x, y + other.y);
    }
  }

  static class Node {
    final Shape shape;
    Node left;
    Node right;

    Node(Shape shape) {
      this.shape = shape;
    }
  }

  Node insert(Node node, Shape shape) {
    if (node == null) return new Node(shape);
    if (shape.area() < node.shape.area()) node.left = insert(node.left, shape);
    else node.right = insert(node.right, shape);
    return node;
  }

  int height(Node node) {
    return node != null ? 1 + Math.max(height(node.left), height(node.right)) : 0;
  }

  int visits(int steps) {
    Set<Point> seen = new HashSet<>();
    Point place = new Point(0, 0);
    for (int step = 0; step < steps; step++) {
      place = place.plus(new Point(step * step % 7 - 2, step % 5 - 2));
      seen.add(place);
    }
    return seen.size();
  }

  public Object get() {
    Node root = null;
    for (int i = 0; i < 1000; i++) {
      int size = i * 7919 % 1009;
      root = insert(root, i % 3 == 0 ? new Square(size) : new Triangle(size, size + 5));
    }
    return height(root) + " " + visits(4000);
  }
}
