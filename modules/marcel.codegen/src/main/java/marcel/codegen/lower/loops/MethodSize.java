package marcel.codegen.lower.loops;

import marcel.semantic.ast.Expression;

/** How large the body of a method becomes, as loops are written into it. */
final class MethodSize {
  /** The JIT leaves methods of over 8,000 bytes alone. */
  static final int MOST_BYTES = 7500;

  private final Expression body;

  /** Negative until it matters. */
  private long bytes = -1;

  MethodSize(Expression body) {
    this.body = body;
  }

  /** {@return whether the method, with these bytes more, is still within the JIT's reach} */
  boolean grow(long more) {
    if (bytes < 0) {
      bytes = Footprint.of(body).bytes();
    }
    bytes += more;
    return bytes <= MOST_BYTES;
  }
}
